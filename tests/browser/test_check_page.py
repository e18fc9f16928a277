import re

from playwright.sync_api import expect

from tests.support import pdf_pages


def field(page, name):
    return page.locator(f'[id="f-{name}"]')


def test_from_an_empty_database_to_a_downloaded_pdf(page, new_site):
    page.goto(new_site)
    page.locator('a[href="/checks/member/"]').first.click()
    field(page, "title").fill("Beam B1")
    field(page, "Mx").fill("60 k-ft")
    expect(page.locator("#result > .verdict")).to_contain_text("Fail")
    field(page, "Mx").fill("5 k-ft")
    expect(page.locator("#result > .verdict")).to_contain_text("Pass")
    expect(field(page, "Mx")).to_be_focused()

    page.get_by_role("button", name="Save").click()
    page.get_by_label("Username").fill("owner")
    for name in ("password1", "password2"):
        page.locator(f"[name={name}]").fill("a long pass phrase")
    page.get_by_role("button", name="Create account").click()
    expect(field(page, "Mx")).to_have_value("5 k-ft")
    page.get_by_label("Name of the new project").fill("Depot canopy")
    page.get_by_role("button", name="Save").click()

    page.get_by_role("link", name="Depot canopy").click()
    expect(page.get_by_role("row", name="Beam B1")).to_contain_text("Pass")
    with page.expect_download() as download:
        page.get_by_role("link", name="PDF", exact=True).click()
    first = pdf_pages(download.value.path().read_bytes())[0]
    assert all(words in first for words in ("Depot canopy", "Beam B1", "5 kip·ft", "GIVEN"))


def test_an_error_shows_at_its_field_and_removes_the_result(page, site):
    page.goto(f"{site}/checks/screw/")
    field(page, "hole_diameter").fill("1/8")
    expect(page.locator('[data-remark="hole_diameter"]')).to_contain_text("smaller than the screw")
    expect(field(page, "hole_diameter")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#result")).not_to_contain_text("Pass")


def test_a_picker_works_from_the_keyboard_and_the_sketch_follows(page, site):
    page.goto(f"{site}/checks/member/")
    field(page, "section").fill("nps 6 sch 40")
    expect(page.get_by_role("option", name="NPS 6 x SCH 40")).to_be_visible()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(field(page, "section")).to_have_value("NPS 6 x SCH 40")
    expect(page.locator("#sketch")).to_contain_text("6.625")
    field(page, "section.shape").select_option("bar")
    expect(field(page, "section.t")).to_be_visible()
    expect(field(page, "section")).to_be_hidden()


def test_switching_units_does_not_change_a_bare_number(page, site):
    page.goto(f"{site}/checks/member/")
    field(page, "length").fill("50")
    field(page, "units").select_option("si")
    expect(page.locator('[data-remark="length"]')).to_have_text("= 1270 mm")
    expect(page).to_have_url(re.compile(r"length=50\+in"))


def test_a_result_that_could_not_be_recomputed_is_marked_stale(page, site):
    page.goto(f"{site}/checks/member/")
    page.context.set_offline(True)
    field(page, "Mx").fill("600 k-ft")
    expect(page.get_by_role("alert")).to_contain_text("out of date")
    expect(page.locator("body")).to_have_class(re.compile("stale"))


def test_the_page_fits_a_phone(page, site):
    page.set_viewport_size({"width": 375, "height": 700})
    page.goto(f"{site}/checks/member/")
    assert page.locator("html").evaluate("root => root.scrollWidth") <= 375


def test_the_form_shows_a_unit_and_an_edition_s_options_only_where_they_apply(page, site):
    page.goto(f"{site}/checks/member/")
    unit, options = page.locator('[data-unit="Mx"]'), page.get_by_text("ADM 2005 only")
    expect(unit).to_be_hidden()  # The example's moment is in kip-ft.
    expect(options).to_be_hidden()
    page.locator("#f-Mx").fill("60")
    page.locator("#f-code").select_option("adm2005")
    expect(unit).to_be_visible()
    expect(options).to_be_visible()
