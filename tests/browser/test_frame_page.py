"""The frame's page: its viewer, a paste from a spreadsheet, a mechanism, and sizing."""

from playwright.sync_api import expect


def picture(page):
    return page.evaluate("document.getElementById('frame-canvas').toDataURL()")


def test_the_model_turns_and_shows_a_picked_members_forces(page, site):
    page.goto(f"{site}/checks/frame/")
    canvas, facts = page.locator("#frame-canvas"), page.locator("#frame-facts")
    page.get_by_role("button", name="Plan").click()
    box = canvas.bounding_box()
    # In plan, the only members to cross the middle of the picture's height are B2 and B4.
    for x in range(int(box["width"] / 2), 0, -25):
        canvas.click(position={"x": x, "y": box["height"] / 2})
        if "from" in facts.inner_text():
            break
    expect(facts).to_contain_text("B4, from N4 to N1: Beams, RT 6 x 2 x 1/8. Ratio")
    seen = {picture(page)}
    canvas.press("ArrowUp")
    seen.add(picture(page))
    for shown in ("Loads", "Deflected shape", "Buckling mode", "Moment Mx"):
        page.select_option("#frame-show", shown)
        seen.add(picture(page))
    assert len(seen) == 6
    expect(facts).to_contain_text("Moment Mx: −")


def test_a_pasted_frame_is_checked_and_its_mechanism_is_pictured(page, site):
    page.goto(f"{site}/checks/frame/")
    page.fill("[name=nodes]", "name\tx (in)\tz\tsupport\nA\t0\t0\tpinned\nB\t0\t10\t\n")
    page.fill("[name=members]", "P1\tA\tB\tPosts")
    page.fill("[name=loads]", "type\tcase\tnode\tFx (lb)\nnode\tW\tB\t100")
    expect(page.locator("#result")).to_contain_text("The frame is a mechanism: node B can move freely")
    expect(page.locator("#frame-show")).to_have_value("Mechanism")
    page.fill("[name=nodes]", "name\tx (in)\tz\tsupport\nA\t0\t0\tfixed\nB\t0\t10\t\n")
    expect(page.locator("#result > .verdict")).to_contain_text("Pass")
    page.select_option("[name=units]", "si")
    expect(page.locator("#result")).to_contain_text("3.048 m")


def test_one_click_adopts_the_lightest_sections(page, site):
    page.goto(f"{site}/checks/frame/")
    page.get_by_text("Find the lightest sections").click()
    page.get_by_label("Sections for Posts").select_option("keep")
    page.get_by_role("button", name="Size the groups").click()
    page.get_by_role("button", name="Use these sections").click()
    expect(page.locator("[name='groups.2.section']")).not_to_have_value("RT 6 x 2 x 1/8")
    expect(page.locator("body:not(.stale) #result > .verdict")).to_contain_text("Pass")
    expect(page.locator("[name='groups.1.section']")).to_have_value("RT 4 x 4 x 1/8")
