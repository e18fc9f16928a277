import re

from playwright.sync_api import expect


def test_long_work_shows_its_progress_and_a_title_neither_restarts_nor_repeats_it(page, site):
    page.goto(f"{site}/checks/span_table/")
    sent = []
    page.on("request", lambda request: request.method == "POST" and sent.append(request.headers.get("x-changed")))
    page.locator("#f-spacings").fill(", ".join(f"{feet} ft" for feet in range(2, 18)))
    page.locator("#f-pressures").fill(", ".join(f"{psf} psf" for psf in range(20, 60, 5)))
    page.locator("#f-continuous_spans").fill("2")
    expect(page.locator(".long-work")).to_contain_text(re.compile(r"\d+ of 128 done"))
    before = len(sent)
    page.locator("#f-title").fill("Purlins")
    expect(page).to_have_url(re.compile("title=Purlins"))
    expect(page.locator("#result")).to_contain_text("17 ft")
    expect(page.locator(".long-work")).to_be_hidden()
    expect(page.locator("body")).not_to_have_class("stale")
    assert sent[before:] == ["title"]
