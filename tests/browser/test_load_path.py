from playwright.sync_api import expect

from tests.browser.test_office import follow, press, sign_up


def field(page, name):
    return page.locator(f'[id="f-{name}"]')


def save(page, verdict="Pass"):
    press(page, "Save")
    expect(page.get_by_text("as revision 1")).to_be_visible()
    expect(page.locator("#result > .verdict")).to_contain_text(verdict)


def test_more_snow_reaches_the_bolts_with_no_number_typed_twice(page, new_site):
    page.goto(f"{new_site}/projects/")
    sign_up(page, "owner", "Owner", "Create account")
    page.get_by_label("Name").fill("Depot canopy")
    press(page, "Create project")
    follow(page, "Site and values")
    page.get_by_label("Ground snow load").fill("20")
    page.get_by_label("Load standard").select_option("asce7-16")
    page.get_by_label("Exposure category").select_option("C")
    page.get_by_label("Named values").fill("spacing = 4 ft")
    press(page, "Save the site")

    page.locator('a[href^="/checks/snow/"]').click()
    expect(field(page, "pg")).to_have_value("=pg")
    for drift in ("step", "upper_length", "lower_length"):
        field(page, drift).fill("")
    save(page, "Loads found")

    follow(page, "Beam for the design pressure")
    field(page, "mark").fill("Purlin")
    field(page, "spans").fill("8 ft")
    field(page, "loads.1.width").press_sequentially("=spa")
    page.get_by_role("option", name="spacing 4 ft").click()
    expect(page.locator('[data-remark="loads.1.width"]')).to_have_text("= 4\u00a0ft")
    save(page)

    follow(page, "Beam for support 1")
    field(page, "spans").fill("=2 * spacing")
    field(page, "loads.1.at").fill("=spacing")
    save(page)

    follow(page, "Member for support 1")
    save(page)

    follow(page, "Bolt group for its base")
    field(page, "forces.axis").select_option("y")
    for name, value in {"size": "1/4", "columns": "1", "rows": "2"}.items():
        field(page, name).fill(value)
    save(page)
    bolts = page.url

    follow(page, "Depot canopy")
    follow(page, "Site and values")
    page.get_by_label("Ground snow load").fill("250")
    press(page, "Save the site")
    expect(page.get_by_text("5 calculations would get a new revision")).to_be_visible()
    expect(page.get_by_role("row", name="J1")).to_contain_text("Fail")
    follow(page, "Decide later")
    expect(page.locator("#items .status")).to_have_text(["Out of date"] * 5)
    expect(page.locator(".load-path a.stale")).to_have_count(5)
    follow(page, "Review the changes")
    press(page, "Accept the changes")
    expect(page.get_by_text("Updated 5 calculations")).to_be_visible()
    page.goto(bolts)
    expect(page.locator("#result > .verdict")).to_contain_text("Fail")
