"""The conveniences of the check page and the home page."""

import re

from playwright.sync_api import expect


def test_a_bare_number_is_completed_and_questioned_and_the_hints_follow_the_units(page, site):
    page.goto(f"{site}/checks/guard_post/")
    page.fill("#f-spacing", "8")
    page.keyboard.press("Tab")
    expect(page.locator("#f-spacing")).to_have_value("8 in")
    expect(page.locator("#result > .verdict")).to_contain_text("Did you mean 8 ft?")
    page.get_by_role("link", name="Go to the input").click()
    page.keyboard.type("4 ft")
    expect(page.locator("#result > .verdict")).not_to_contain_text("Did you mean")

    page.select_option("#f-units", "si")
    expect(page.locator("#f-point_load")).to_have_attribute("placeholder", "890")
    expect(page.locator("#f-line_load")).to_have_attribute("placeholder", "0.73")
    page.goto(site)
    page.keyboard.press("/")
    page.keyboard.type("purlins")
    page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile("/checks/beam/"))
    expect(page.locator("#f-units")).to_have_value("si")


def test_a_new_load_leaves_the_result_and_then_waits_calmly(page, site):
    page.goto(f"{site}/checks/beam/")
    page.get_by_role("button", name="Add a load").click()
    expect(page.locator("[name='loads.3.w']")).to_be_focused()
    assert "stale" not in (page.get_attribute("body", "class") or "")
    page.select_option("[name='loads.3.type']", "point")
    expect(page.locator("#result > .verdict.waiting")).to_contain_text("Load 3: Force")


def test_a_row_of_the_summary_leads_to_its_working_which_stays_open(page, site):
    page.goto(f"{site}/checks/member/")
    opened = page.locator(".part[open]")
    expect(opened).to_have_count(0)
    page.locator("tr.governs").first.get_by_role("button").click()
    expect(opened).to_contain_text("Flexure about x")
    page.fill("#f-Mx", "60 k-ft")
    expect(page.locator("#result > .verdict")).to_contain_text("Fail")
    expect(opened).to_contain_text("Flexure about x")

    page.get_by_role("button", name="Rupture", exact=True).first.click()
    page.get_by_role("button", name="Show all loaded limit states").click()
    expect(page.locator("h4.sought")).to_contain_text("Rupture")
    expect(page.locator("h4.sought")).to_be_in_viewport()


def test_suggestions_open_in_view_at_the_foot_of_the_window(page, site):
    page.goto(f"{site}/checks/member/")
    section = page.locator("#f-section")
    page.set_viewport_size({"width": 1400, "height": round(section.bounding_box()["y"]) + 50})
    section.fill("I")
    expect(page.get_by_role("listbox")).to_be_in_viewport(ratio=1)
