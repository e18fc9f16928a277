"""From a guard that fails everywhere to one that passes, with nothing typed."""

from urllib.parse import urlencode

from playwright.sync_api import expect

from checks.kinds import get_kind

PIPE_GUARD = {
    "height": "42 in",
    "spacing": "5'-0\"",
    "material": "6063-T6 B221",
    "section": "NPS 1 1/2 x SCH 40",
    "rail_material": "6063-T6 B429",
    "rail_section": "NPS 1 1/2 x SCH 40",
    "size": "1/8 in",
    "filler": "5356",
    "plate": {"material": "6061-T6 B209", "thickness": "1/4 in"},
    "plate_width": "5 in",
    "plate_depth": "5 in",
    "anchors_along": "3 1/2 in",
    "anchors_across": "3 1/2 in",
    "support": "concrete",
    "anchor": {
        "type": "adhesive",
        "diameter": "3/8 in",
        "hef": "2 1/2 in",
        "category": "1",
        "futa": "75 ksi",
        "fya": "55 ksi",
        "tau_cr": "1000 psi",
        "tau_uncr": "2000 psi",
    },
    "concrete": {"fc": "4000 psi", "thickness": "8 in", "edge_top": "5 in"},
}


def test_a_failing_pipe_guard_is_led_to_a_pass_with_its_anchors(page, site):
    page.goto(f"{site}/checks/guard_post/?{urlencode(get_kind('guard_post').inputs.to_form(PIPE_GUARD))}")
    verdict, current = page.locator("#result > .verdict"), page.locator("#search:not(.outdated)")
    expect(verdict).to_contain_text("Fail")
    page.get_by_text("Find a way to pass").click()
    for piece in ("Post, flexure", "Base weld,", "Plate, bending", "Anchors, factored tension"):
        expect(current.locator("#search-steps")).to_contain_text(piece)

    current.get_by_role("button", name="Adopt step 1").click()
    expect(page.locator("[name=section]")).not_to_have_value(PIPE_GUARD["section"])
    expect(page.locator("[name=material]")).to_have_value("6063-T6 B429")
    current.get_by_role("button", name="Adopt all").click()
    expect(verdict).to_contain_text("Pass")
    expect(page.locator("#result")).to_contain_text("Anchors, factored tension")
    expect(page.locator("[name='anchor.hef']")).not_to_have_value("2 1/2 in")
    expect(page.locator("[name=spacing]")).to_have_value("5'-0\"")

    expect(current).to_contain_text("This calculation passes")
    page.get_by_label("Search for").select_option("anchor.hef")
    current.locator("#search-values button").first.click()
    page.wait_for_selector("body:not(.stale)")
    expect(verdict).to_contain_text("Pass")
