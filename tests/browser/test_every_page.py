"""Each main page, on a phone: axe finds nothing serious, no other host is asked, and nothing scrolls sideways."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from checks.kinds import kind_names
from tests.browser.test_office import follow, press, sign_up

PHONE = {"width": 375, "height": 740}
PUBLIC = [
    *"/ /sample/ /reference/ /accounts/login/".split(),
    *"/verification/ /verification/coverage/ /nowhere/".split(),
    *(f"/library/{path}/" for path in ("sections", "sections/I 5 x 3.70", "alloys", "fasteners")),
    *(f"/checks/{name}/" for name in kind_names()),
]
# Axe's time goes by the element. These repeat one template hundreds of times, or are not shown to it anyway.
KEEP_A_FEW_OF_EACH = """() => document.querySelectorAll(`
    .report > :nth-child(n+12), .part > :nth-child(n+6), tbody tr:nth-child(n+3), tbody:nth-of-type(n+3),
    main > :nth-child(n+12), li:nth-child(n+4), option:nth-child(n+3), svg *, .field[hidden]
`).forEach(element => element.remove())"""
UNFOLD = """async () => {
    document.querySelectorAll(".part").forEach(part => part.open = true);
    await new Promise(done => setTimeout(done));
}"""
# All that axe judges of an element, short of its words: its markup, its place, and whether it has a name.
SHAPES = """() => [...document.querySelectorAll("main *")].map(each => [
    each.parentElement.tagName, each.tagName, each.getAttribute("class"), each.getAttribute("role"),
    each.getAttributeNames().filter(name => !name.startsWith("data-")), Boolean(each.textContent.trim()),
    [...each.labels ?? []].map(label => Boolean(label.textContent.trim())), each.scrollWidth > each.clientWidth + 1,
    each.id && document.getElementById(each.id) !== each,
].join())"""
DROP_FIELDS_SEEN = """isSeen => {
    const fresh = [...document.querySelectorAll("main *")].filter((_, place) => !isSeen[place]);
    const blocks = [...document.querySelectorAll(".field, .report > *")];
    blocks.filter(block => !fresh.some(each => block.contains(each))).forEach(block => block.remove());
}"""
WCAG = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], "resultTypes": ["violations"]}


@pytest.fixture
def phone(page):
    """The page, and every address that it has asked for."""
    requested = []
    page.set_viewport_size(PHONE)
    page.on("request", lambda request: requested.append(request.url))
    return page, requested


def faults(page, seen=None):
    """The kinds' pages share their templates, so axe skips one that holds only shapes that it has `seen`."""
    page.wait_for_load_state()
    page.evaluate(UNFOLD)
    overflow = page.evaluate("document.documentElement.scrollWidth - innerWidth")
    too_wide = [f"{page.url}: {overflow} px too wide"] * (overflow > 0)
    page.evaluate(KEEP_A_FEW_OF_EACH)
    if seen is not None:
        shapes = page.evaluate(SHAPES)
        if seen.issuperset(shapes):
            return too_wide
        page.evaluate(DROP_FIELDS_SEEN, [shape in seen for shape in shapes])
        seen.update(shapes)
    found = [
        f"{page.url}: {violation['id']} at {node['target']}"
        for violation in Axe().run(page, options=WCAG).response["violations"]
        if violation["impact"] in ("serious", "critical")
        for node in violation["nodes"]
    ]
    return found + too_wide


def elsewhere(requested, site):
    return [url for url in requested if not url.startswith((f"{site}/", "data:"))]


def test_the_public_pages(phone, site):
    page, requested = phone
    found, seen = [], set()
    for path in PUBLIC:  # One test, so that the browser's cache serves them all.
        assert page.goto(site + path).status == (404 if path == "/nowhere/" else 200), path
        found += faults(page, seen if path.startswith("/checks/") else None)
    assert found == []
    assert elsewhere(requested, site) == []


def test_the_pages_of_a_project(phone, new_site):
    page, requested = phone
    page.goto(f"{new_site}/projects/")
    sign_up(page, "owner", "Owner", "Create account")
    page.get_by_label("Name").fill("Depot canopy")
    press(page, "Create project")
    project = page.url
    page.goto(f"{new_site}/checks/screw/?project=1")
    press(page, "Save")
    calculation = page.url
    page.locator("#f-shear").fill("a lot")
    expect(page.locator("#result .errors")).to_be_visible()
    found = faults(page)

    page.goto(project)
    press(page, "Build package")
    expect(page.get_by_role("link", name="Download PDF")).to_be_visible()
    found += faults(page)

    page.goto(project)
    follow(page, "Add a force table")
    page.get_by_label("Or paste").fill("member,case,Mx [kip-ft]\nB1,Snow,1\nB2,Snow,60\n")
    press(page, "Read the table")
    expect(page.get_by_role("button", name="Confirm", exact=True)).to_be_visible()
    found += faults(page)
    page.reload()
    press(page, "Confirm")
    expect(page.get_by_label("Rule 1, section")).to_be_visible()
    found += faults(page)
    page.reload()
    for cell, value in {"section": "I 5 x 3.70", "material": "6061-T6", "length": "4 ft"}.items():
        page.get_by_label(f"Rule 1, {cell}").fill(value)
    press(page, "Check the members")
    expect(page.get_by_text("2 rows read")).to_be_visible()
    found += faults(page)

    for address in (
        *(project + tab for tab in ("", "settings/", "team/")),
        *(calculation + tail for tail in ("revisions/", "revisions/1/")),
        *(new_site + path for path in ("/projects/", "/library/own/", "/accounts/")),
    ):
        assert page.goto(address).ok
        found += faults(page)
    assert found == []
    assert elsewhere(requested, new_site) == []
