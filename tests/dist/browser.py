"""Drives ketagrid.html in headless Chromium, as a person would."""

import base64
import shutil

from places import DIST

PAGE = DIST / "ketagrid.html"
SCREEN = {"width": 1280, "height": 720}


def chromium(playwright, *flags):
    """Where there is no graphics card, SwiftShader draws in software."""
    program = shutil.which("chromium")
    assert program, "install Chromium"
    flags = ["--enable-unsafe-swiftshader", "--disable-quic", *flags]
    return playwright.chromium.launch(executable_path=program, args=flags)


class Tab:
    """One tab, which notes every request that it makes and everything that goes wrong in it."""

    def __init__(self, context):
        self.page = context.new_page()
        self.page.set_default_timeout(60_000)
        self.requests, self.errors = [], []
        self.page.on("request", lambda request: self.requests.append(request.url))
        self.page.on("pageerror", lambda error: self.errors.append(str(error)))
        self.page.on("console", lambda line: line.type == "error" and self.errors.append(line.text))
        self.session = context.new_cdp_session(self.page)

    def open(self, link="", file=PAGE):
        self.page.goto(file.as_uri() + link)
        return self

    def until(self, state):
        """Waits until the window is `busy`, `asking` or `ready`."""
        self.page.wait_for_selector(f"body[data-state={state}]", state="attached")
        self.draw()
        return self

    def draw(self):
        """Lets the window take in what was done to it."""
        for _ in range(3):
            self.page.evaluate("new Promise(requestAnimationFrame)")

    def text(self, name):
        return self.page.text_content("#" + name)

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
            self.draw()

    def type(self, text):
        self.page.keyboard.type(text)
        self.draw()

    def compose(self, text):
        """Types through an input method: the text grows while undecided, and is then confirmed."""
        for end in range(1, len(text) + 1):
            undecided = {"text": text[:end], "selectionStart": end, "selectionEnd": end}
            self.session.send("Input.imeSetComposition", undecided)
            self.draw()
        self.session.send("Input.insertText", {"text": text})
        self.draw()

    def drop(self, path):
        data = {"items": [], "files": [str(path)], "dragOperationsMask": 1}
        for step in ["dragEnter", "dragOver", "drop"]:
            event = {"type": step, "x": 400, "y": 300, "data": data}
            self.session.send("Input.dispatchDragEvent", event)
            self.draw()

    def touch(self, *points):
        """One finger goes down at the first point, and is lifted at the last."""
        for index, (x, y) in enumerate(points):
            step = "touchMove" if index else "touchStart"
            event = {"type": step, "touchPoints": [{"x": x, "y": y}]}
            self.session.send("Input.dispatchTouchEvent", event)
            if len(points) > 1:
                self.draw()
        self.session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        self.draw()

    def photograph(self, path):
        """Playwright's own screenshot would add a style, which the page's policy forbids."""
        self.draw()
        path.write_bytes(base64.b64decode(self.session.send("Page.captureScreenshot")["data"]))
        return path
