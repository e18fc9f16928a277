from playwright.sync_api import expect

from scripts.servers import PASSWORD
from tests.files import picture
from tests.support import pdf_pages


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).click()


def sign_up(page, username, first_name, button):
    page.get_by_label("Username").fill(username)
    page.get_by_label("First name").fill(first_name)
    for name in ("password1", "password2"):
        page.locator(f"[name={name}]").fill(PASSWORD)
    press(page, button)


def download_pdf(page):
    with page.expect_download() as download:
        follow(page, "Download PDF")
    return download.value.path().read_bytes()


def test_from_an_invitation_to_an_issued_package(page, second_page, new_site):
    owner, guest = page, second_page
    owner.goto(f"{new_site}/projects/")
    sign_up(owner, "owner", "Owner", "Create account")
    owner.get_by_label("Name").fill("Depot canopy")
    press(owner, "Create project")
    follow(owner, "Team")
    press(owner, "Create link")
    guest.goto(owner.get_by_label("Send this link").input_value())
    sign_up(guest, "guest", "Guest", "Create account and join")

    guest.locator('a[href^="/checks/member/"]').click()
    guest.locator("#f-title").fill("Beam B1")
    press(guest, "Save")
    expect(guest.get_by_text("Not checked.", exact=True)).to_be_visible()

    # Both edit revision 1.
    owner.goto(guest.url)
    guest.locator("#f-length").fill("6 ft")
    press(guest, "Save")
    expect(guest.get_by_text("as revision 2")).to_be_visible()
    owner.locator("#f-length").fill("7 ft")
    expect(owner.get_by_text("Guest saved revision 2 after you opened")).to_be_visible()
    press(owner, "Save")
    expect(owner.get_by_role("row", name="6 ft 7 ft")).to_be_visible()
    follow(owner, "Continue with revision 2")
    press(owner, "Mark as checked")
    expect(owner.get_by_text("Checked by Owner")).to_be_visible()

    follow(owner, "Depot canopy")
    follow(owner, "Picture or PDF")
    owner.get_by_label("File").set_input_files({"name": "Site.png", "mimeType": "image/png", "buffer": picture()})
    press(owner, "Save")
    rows = owner.locator("#items tbody tr")
    rows.last.drag_to(rows.first)
    expect(rows.first).to_contain_text("Site")
    owner.get_by_label("Purpose").fill("For permit")
    press(owner, "Build package")
    draft = download_pdf(owner)
    press(owner, "Issue")
    expect(owner.get_by_text("Issued by Owner")).to_be_visible()
    pages = pdf_pages(draft)
    assert pages[1].index("Site") < pages[1].index("Beam B1")
    assert "Checked Owner" in pages[-1]

    guest.reload()
    guest.locator("#f-length").fill("9 ft")
    press(guest, "Save")
    expect(guest.get_by_text("The checked mark is cleared")).to_be_visible()
    guest.goto(owner.url)
    assert download_pdf(guest) == draft
