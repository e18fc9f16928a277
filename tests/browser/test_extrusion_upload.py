import re

from playwright.sync_api import expect

from tests.drawings import TWO_CELLS, box, dxf


def test_from_a_drawing_with_two_bodies_to_a_member_report(page, site):
    page.goto(f"{site}/checks/member/?material=6063-T6+B221&section=I+5+x+3.70&length=60+in&Mx=5+kip-in")
    result, walls = page.locator("#result"), page.get_by_label("Corrected centerline model")
    page.select_option('[name="section.shape"]', "outline")
    drawing = {"name": "D-104.dxf", "mimeType": "image/vnd.dxf", "buffer": dxf(*TWO_CELLS, box(70, 0, 80, 3))}
    page.set_input_files("[data-drawing]", drawing)
    expect(page.locator(".drawing")).to_contain_text("2 separate bodies")
    page.get_by_label("Body 1").check()
    expect(result).to_contain_text("Confirm its units")
    page.get_by_role("button", name="Drawn in mm").click()
    expect(result.locator("> .verdict")).to_contain_text("Pass")
    expect(result).to_contain_text("D-104")

    page.get_by_role("button", name="Fill with the traced model").click()
    expect(result).to_contain_text("as entered")
    walls.fill(walls.input_value().replace("0.0787", "0.12"))
    expect(result.locator("> .verdict")).to_contain_text("Not covered")

    page.reload()
    expect(page.locator(".drawing")).to_contain_text("50 × 100")
    expect(walls).to_have_value(re.compile("0.12"))


def test_a_starting_point_fills_the_table_and_the_sketch(page, site):
    page.goto(f"{site}/checks/section/")
    page.get_by_role("button", name="Hat").click()
    expect(page.locator("#sketch")).to_contain_text("b = 4.8")
