"""The page in Chromium."""

import json
from contextlib import contextmanager

import kantava
import pytest
from report_support import chromium
from support import find, run, write
from web_support import JOISTS, served, served_apart


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@contextmanager
def opened(browser, server):
    with browser.new_page(viewport={"width": 1366, "height": 700}) as page, server as address:
        errors, requests = [], []
        page.on("pageerror", lambda error: errors.append(error))
        page.on("request", lambda request: requests.append(request.url))
        page.goto(address)
        yield idle(page)
        assert not errors and all(url.startswith((address, "data:", "blob:")) for url in requests)


def idle(page):
    page.wait_for_selector("body[aria-busy=false]")
    return page


def field(page, *keys):
    return page.locator(f"[data-key='{json.dumps(['elements', 0, *keys], separators=(',', ':'))}']")


def enter(page, keys, text):
    field(page, *keys).fill(text)
    page.keyboard.press("Enter")
    idle(page)


def test_a_joist_from_an_empty_model_to_its_report(browser, tmp_path):
    with opened(browser, served_apart(cwd=tmp_path)) as page:
        page.click("text=An empty model")
        idle(page).click("[data-key=add]")
        idle(page)
        typed = {"id": "J1", "material": "C24", "b": "48", "h": "98", "span": "2,2", "spacing": "400"}
        for key, text in (typed | {"support_length": "70", "lateral_restraint": "continuous"}).items():
            field(page, key).fill(text)
            page.keyboard.press("Tab")  # without waiting, as a quick typist does
        field(idle(page), "use").select_option("floor")
        enter(idle(page), ["floor_width"], "6 m")
        page.click("fieldset:has(> legend:text('Deck')) > button")
        enter(idle(page), ["deck", 0, "material"], "particleboard-P6")
        enter(page, ["deck", 0, "t"], "22")
        for at, (action, size) in enumerate([("G", "0.6"), ("Q", "2")]):
            page.click("fieldset:has(> legend:text('Characteristic loads')) > button")
            field(idle(page), "loads", at, "action").select_option(action)
            enter(idle(page), ["loads", at, "area"], size)
        assert page.inner_text("#verdict").startswith("Fail")

        page.click("[data-key=size]")
        assert idle(page).inner_text("#verdict").startswith("Pass")
        assert list(tmp_path.iterdir()) == []
        page.keyboard.press("Control+s")
        with page.expect_download() as download:
            idle(page).click("[data-key=html]")
        report = download.value.path().read_bytes()
        shown, depth = idle(page).inner_text(".item[aria-current]"), field(page, "h").input_value()
        page.hover("#results")
        page.click("#results summary:has-text('Bending about y')")
        page.wait_for_selector("#results details[open] math")

    (joist,) = (trace := kantava.audit(path := tmp_path / "model.yaml"))["elements"]
    used = find(trace, "J1", joist["governing"])["utilisation"]
    assert trace["status"] == "pass" and f"h: {depth}" in path.read_text() and depth != "98 mm"
    assert abs(float(shown.split("✓")[1].split()[0]) - 100 * used) < 0.11
    assert run("audit", "model.yaml", "-o", "report.html", cwd=tmp_path).returncode == 0
    assert (tmp_path / "report.html").read_bytes() == report


def test_mistakes_markup_the_keyboard_and_an_edit_from_outside(browser, tmp_path):
    with opened(browser, served(path := write(tmp_path / "model.yaml", JOISTS))) as page:
        enter(page, ["h"], "198 kN")
        assert "wrong unit" in page.inner_text(".field.wrong .mistake") and "No verdict" in page.inner_text("#verdict")
        page.keyboard.press("Control+z")
        enter(idle(page), ["support_length"], "")
        assert "Contact length" in page.inner_text(".field.missing")
        enter(page, ["id"], name := "<img src=x onerror=alert(1)>")
        assert page.locator("img").count() == 0 and name in page.inner_text("#list")
        assert name in page.inner_text("#results")

        page.focus(".item[aria-current]")
        page.keyboard.press("ArrowDown")
        assert idle(page).inner_text(".item:focus b") == "B"
        write(path, JOISTS.replace("packs:", "name: From outside\npacks:"))
        page.click(".item:has-text('The file as text')")
        page.wait_for_function("() => document.querySelector('.source')?.value.includes('From outside')")
        assert name in page.input_value(".source")


def test_a_value_never_lands_on_another_element_and_a_double_click_removes_one_load(browser, tmp_path):
    with opened(browser, served(path := write(tmp_path / "model.yaml", JOISTS))) as page:
        field(page, "h").fill("98")
        write(path, theirs := JOISTS.replace("elements:\n", "elements:\n  - {id: new, kind: member, material: C24}\n"))
        page.wait_for_selector("#notices :text('(98)')")
        page.keyboard.press("Enter")
        page.keyboard.press("Control+s")
        assert idle(page).inner_text(".item[aria-current] b") == "A" and path.read_text() == theirs

        remove = page.locator(".entry button:text('Remove')").first
        remove.click()
        remove.click()
        assert idle(page).locator(".entry").count() == 1
