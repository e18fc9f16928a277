from playwright.sync_api import expect


def test_an_anchor_is_kept_in_one_check_and_used_in_a_base_plate(page, new_site):
    page.goto(f"{new_site}/library/own/")
    page.get_by_label("Username").fill("owner")
    for name in ("password1", "password2"):
        page.locator(f"[name={name}]").fill("a long pass phrase")
    page.get_by_role("button", name="Create account").click()
    expect(page.get_by_role("main")).to_contain_text("The firm has saved no anchors")

    page.goto(f"{new_site}/checks/concrete_anchor/")
    page.locator("[name=type]").select_option("screw")
    for name, value in (("report", "EXAMPLE-1"), ("Nsa", "9000"), ("Vsa", "5000"), ("Np", "2500")):
        page.locator(f"[name={name}]").fill(value)
    page.get_by_label("Name for this anchor").fill("Example screw")
    page.get_by_role("button", name="Keep anchor").click()
    expect(page.locator("#result")).to_contain_text("screw, Example screw")

    page.goto(f"{new_site}/checks/base_plate/")
    page.get_by_label("The firm’s anchors").select_option(label="Example screw")
    page.get_by_role("button", name="Use this anchor").click()
    expect(page.locator("#result")).to_contain_text("from evaluation report EXAMPLE-1")
    expect(page.locator('[name="anchor.Np"]')).to_have_value("2500 lb")
    expect(page.locator('[name="anchor.futa"]')).to_have_value("")

    # Only the chosen support's sections show.
    expect(page.get_by_text("Details of the concrete")).to_be_visible()
    page.locator("[name=support]").select_option("wood")
    expect(page.get_by_text("Details of the concrete")).to_be_hidden()
    expect(page.locator('[name="wood.G"]')).to_be_visible()
