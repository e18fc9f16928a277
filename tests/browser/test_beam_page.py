"""Rows of loads, sizing and span tables, as an engineer uses them."""

from playwright.sync_api import expect


def test_loads_are_added_and_removed(page, site):
    page.goto(f"{site}/checks/beam/")
    page.get_by_role("button", name="Add a load").click()
    page.select_option("[name='loads.3.type']", "point")
    page.fill("[name='loads.3.P']", "9")
    page.fill("[name='loads.3.at']", "25")
    expect(page.locator("[data-remark='loads.3.at']")).to_contain_text("beyond the end")
    page.get_by_role("button", name="Remove load 1").click()
    expect(page.locator("[data-remark='loads.2.at']")).to_contain_text("beyond the end")
    page.fill("[name='loads.2.at']", "5")
    expect(page.locator("#result > .verdict")).to_contain_text("Fail")
    page.reload()
    expect(page.locator("[name='loads.2.P']")).to_have_value("9 kip")
    expect(page.locator("[name='loads.3.type']")).to_have_count(0)


def test_one_click_adopts_the_lightest_section(page, site):
    page.goto(f"{site}/checks/member/?material=6061-T6&section=I+5+x+3.70&length=48&Mx=200")
    page.get_by_text("Find the lightest section").click()
    page.get_by_role("button", name="None").click()
    expect(page.locator("#sizing-list")).to_contain_text("Select at least one")
    page.get_by_label("Aluminum Association I-beams").check()
    page.get_by_label("Depth at most").fill("7")
    expect(page.locator("#sizing:not(.outdated) tbody tr")).to_have_count(1)
    page.get_by_role("button", name="Use I 7 x 5.80").click()
    expect(page.locator("#result > .verdict")).to_contain_text("Pass")
    expect(page.locator("[name=section]")).to_have_value("I 7 x 5.80")
    page.fill("[name=Mx]", "2000")
    expect(page.locator("#sizing-list")).to_contain_text("No section")


def test_a_span_table_takes_another_section_and_downloads(page, site):
    page.goto(f"{site}/checks/span_table/")
    page.get_by_role("button", name="Add a section").click()
    page.fill("[name='sections.2']", "I 4 x")
    page.get_by_role("option", name="I 4 x 2.31").click()
    expect(page.locator("#result")).to_contain_text("Greatest spans, I 4 x 2.31")
    with page.expect_download() as download:
        page.get_by_role("button", name="CSV").click()
    assert download.value.path().read_text("utf-8-sig").count("I 4 x 2.31") == 6
