"""A split mullion, from one drawing of its two halves."""

from playwright.sync_api import expect

from tests.drawings import box, dxf

DRAWING = {"name": "M-2.dxf", "mimeType": "image/vnd.dxf", "buffer": dxf(box(0, 0, 10, 100), box(20, 0, 30, 80))}


def test_each_piece_takes_its_own_body_of_a_drawing(page, site):
    page.goto(f"{site}/checks/mullion/?material=6063-T6+B221&spans=4+ft&spacing=4+ft&pressure=20+psf&suction=20+psf")
    page.get_by_text("Split or nested pieces").first.click()
    for name, body in (("section", 1), ("pieces.1", 2)):
        page.select_option(f'[name="{name}.shape"]', "outline")
        page.set_input_files(f'[data-drawing="{name}.outline"]', DRAWING)
        panel = page.locator(f'[data-drawing="{name}.outline"] + .drawing')
        panel.get_by_label(f"Body {body}").check()
        panel.get_by_role("button", name="Drawn in mm").click()
    expect(page.locator("#result")).to_contain_text("Piece 2, flexure about x")

    page.get_by_role("button", name="Add a piece").click()
    page.select_option('[name="pieces.2.shape"]', "outline")
    page.set_input_files('[data-drawing="pieces.2.outline"]', DRAWING)
    panel = page.locator('[data-drawing="pieces.2.outline"] + .drawing')
    panel.get_by_label("Body 2").check()
    panel.get_by_role("button", name="Drawn in mm").click()
    expect(page.locator("#result")).to_contain_text("Piece 3, flexure about x")
