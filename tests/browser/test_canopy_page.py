import re

from playwright.sync_api import expect

from tests.browser.test_load_path import field, save
from tests.browser.test_office import download_pdf, follow, press, sign_up
from tests.support import pdf_pages


def test_from_an_empty_project_to_a_canopys_package(page, new_site):
    typed = []

    def enter(control, value):
        typed.append(value)
        is_list = control.evaluate("control => control.tagName") == "SELECT"
        control.select_option(value) if is_list else control.fill(value)

    def enter_all(values):
        for name, value in values.items():
            enter(field(page, name), value)

    page.goto(f"{new_site}/projects/")
    sign_up(page, "owner", "Owner", "Create account")
    enter(page.get_by_label("Name"), "Depot carport")
    press(page, "Create project")
    follow(page, "Site and values")
    site = {"Basic wind speed": "110", "Exposure category": "B", "Ground snow load": "20"}
    for label, value in (site | {"Design spectral acceleration": "0.2"}).items():
        enter(page.get_by_label(label), value)
    press(page, "Save the site")

    page.locator('a[href^="/checks/canopy/"]').click()
    expect(field(page, "V")).to_have_value("=V")
    enter_all({"projection": "11", "length": "12", "height": "8", "joints": "bolted", "flow": "clear", "dead": "2.5"})
    press(page, "Adopt the sections")
    expect(field(page, "posts")).to_have_value(re.compile("RT"))
    save(page)
    canopy = page.url

    follow(page, re.compile("Base plate for every post's base"))
    enter_all({"concrete.fc": "3000 psi", "concrete.thickness": "24", "concrete.edge_bottom": "9", "anchor.hef": "6"})
    save(page)
    page.goto(canopy)
    follow(page, re.compile("Bolt group for every beam at a post"))
    enter_all({"size": "3/8"})
    save(page)

    follow(page, "Depot carport")
    enter(page.get_by_label("Purpose"), "For permit")
    page.set_default_timeout(480_000)  # Thirty sheets, on a busy machine.
    press(page, "Build package")
    text = " ".join(" ".join(pdf_pages(download_pdf(page))).split())
    for words in ("Canopy, on posts", "Velocity pressure", "Base plate", "Breakout area", "every beam at a post"):
        assert words in text
    assert len(typed) == len(set(typed)) <= 25
