"""A running `kantava serve`, and the page's commands without one."""

import socket
import subprocess
import sys
import threading
from contextlib import contextmanager

from kantava.web.app import HOST, local_server
from kantava.web.commands import Command, perform
from kantava.web.draft import Draft
from kantava.web.view import View

JOISTS = """\
kantava: 1
packs: [FI]
service_class: 1
actions: {G: {type: permanent}, Q: {type: imposed, category: A, part: floor}}

elements:
  - &joist
    id: A            # under the kitchen
    kind: member
    use: main
    material: C24
    b: 48 mm
    h: 198 mm
    span: 3 m
    spacing: 400 mm
    support_length: 70 mm
    lateral_restraint: continuous
    loads: [{action: G, area: 0.6 kN/m2}, {action: Q, area: 2 kN/m2}]
  - {<<: *joist, id: B}
"""


@contextmanager
def served(path):
    """Yields the address of a server within this process, which has the packs loaded already."""
    with socket.create_server((HOST, 0)) as listener:
        server, address = local_server(path, listener)
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            yield address
        finally:
            server.should_exit = server.force_exit = True
            thread.join()


@contextmanager
def served_apart(*arguments, cwd=None):
    """Runs the command, and yields the address that it prints."""
    command = [sys.executable, "-m", "kantava", "serve", *map(str, arguments), "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=cwd) as server:
        try:
            yield server.stdout.readline().strip()
        finally:
            server.terminate()


class Session:
    def __init__(self, path):
        self.draft = Draft(path)
        self.view = View(self.draft)

    def do(self, command, address=(), value=None, **more):
        self.draft.follow_file()
        return perform(self.draft, Command(do=command, address=list(address), value=value, **more))

    def state(self, *address, lang="en", **chosen):
        self.draft.follow_file()
        return self.view.state({"address": list(address)} if address else chosen, lang)
