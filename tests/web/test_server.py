"""Who can reach the page, on a server of the test's own."""

import http.client
import json
from urllib.parse import urlsplit

import pytest
from support import run, write
from web_support import JOISTS, served, served_apart


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    path = write(tmp_path_factory.mktemp("served") / "model.yaml", JOISTS)
    write(path.with_name("secret.txt"), "not for the page")
    with served_apart(path) as address:
        yield urlsplit(address), path


def ask(server, path="", body=None, headers=(), token=True):
    address, _ = server
    connection = http.client.HTTPConnection(address.hostname, address.port)
    sent = None if body is None else json.dumps(body)
    connection.request("POST" if sent else "GET", (address.path if token else "/") + path, sent, dict(headers))
    answer = connection.getresponse()
    return answer.status, answer.read(), answer.headers


def test_the_address_is_local_and_has_a_long_token(server):
    assert server[0].hostname == "127.0.0.1" and len(server[0].path) > 30
    status, _, headers = ask(server)
    assert status == 200 and "default-src 'none'" in headers["Content-Security-Policy"]


@pytest.mark.parametrize("path", ["", "page.js", "wrong/", "wrong/report/html", "%C3%A4/stamp"])
def test_nothing_is_answered_without_the_token(server, path):
    assert ask(server, path, token=False)[0] == 403


@pytest.mark.parametrize("header", [("Host", "other.test"), ("Origin", "http://other.test"), ("Origin", "null")])
def test_another_host_or_origin_is_refused(server, header):
    assert ask(server, "command", {"do": "show"}, [header])[0] == 403


def test_a_large_request_is_refused_unread(server):
    assert ask(server, "command", {"do": "show"}, [("Content-Length", str(5 << 20))])[0] == 413


@pytest.mark.parametrize("path", ["secret.txt", "model.yaml", "../secret.txt", "..%2Fapp.py", "report/json"])
def test_no_other_file_is_served(server, path):
    assert ask(server, path)[0] == 404


@pytest.mark.parametrize("body", [{"do": "format"}, {"do": "set", "address": [1.5]}, [], {"do": "save", "path": "x"}])
def test_a_malformed_command_is_refused(server, body):
    assert ask(server, "command", body)[0] == 400


@pytest.mark.parametrize(
    "command", ["set", "set-yaml", "text", "rename", "copy", "append", "annex", "start", "size", "use"]
)
@pytest.mark.parametrize("address", [[], ["elements", 9, "h"], ["elements", "x"], ["kantava", 0], ["elements", -1]])
def test_an_odd_command_is_no_defect(server, command, address):
    version = json.loads(ask(server, "stamp")[1])["version"]
    body = {"do": command, "address": address, "value": ["x"], "version": version, "chosen": {"address": address}}
    status, content, _ = ask(server, "command", body)
    assert status == 200
    ask(server, "command", {"do": "undo", "version": json.loads(content)["version"]})


def test_a_page_that_is_behind_changes_nothing(server):
    state = json.loads(ask(server, "command", {"do": "set", "address": ["name"], "value": "x", "version": -1})[1])
    assert "changed meanwhile" in state["refused"] and "name" not in state["model"]


def test_a_port_in_use_is_bad_input(server):
    found = run("serve", server[1], "--no-browser", "--port", server[0].port)
    assert (found.returncode, "--port" in found.stderr, "Traceback" in found.stderr) == (2, True, False)


@pytest.mark.parametrize("form", ["pdf", "xlsx"])
def test_a_download_is_what_the_command_writes(tmp_path, form):
    path = write(tmp_path / "model.yaml", JOISTS)
    with served(path) as address:
        status, content, _ = ask((urlsplit(address), path), f"report/{form}?lang=fi")
    assert run("audit", path, "--lang", "fi", "-o", output := tmp_path / f"report.{form}").returncode == 0
    assert (status, content == output.read_bytes()) == (200, True)
