"""Errors and warnings, laid out as rustc lays them out."""

from unicodedata import combining, east_asian_width

from reports.results import Message
from reports.terminal.screen import Screen, style_of

_LONGEST_LINE = 140
_CONTEXT = 40


def show_message(screen: Screen, message: Message) -> None:
    style = style_of(message.severity)
    heading = f"{message.severity}[{message.code}]" if message.code else message.severity
    screen.line((heading, style), (f": {message.message}", "bold"))
    margin = " " * len(str(message.line or ""))
    if message.line:
        before, marked, after = _excerpt(message)
        screen.line(margin, ("--> ", "blue"), f"{message.file}:{message.line}:{message.column}")
        screen.line(margin, (" |", "blue"))
        screen.line((f"{message.line} | ", "blue"), before, marked, after)
        carets = f"{'^' * max(1, _width(marked))} {message.label}".rstrip()
        screen.line(margin, (" | ", "blue"), " " * _width(before), (carets, style))
    remarks = [("note", note) for note in message.notes] + [("help", message.help)] * bool(message.help)
    for kind, text in remarks:
        screen.line(margin, (" = ", "blue"), (kind, "bold"), ": ", text.replace("\n", f"\n{margin}         "))


def _excerpt(message: Message) -> tuple[str, str, str]:
    """The line before, under and after the carets, cut down to the part around them if it is long."""
    text, start = message.source_line, message.column - 1
    before, marked, after = text[:start], text[start : start + message.length], text[start + message.length :]
    if len(text) > _LONGEST_LINE:
        before = before if len(before) <= _CONTEXT else f"...{before[-_CONTEXT:]}"
        marked = marked if len(marked) <= _CONTEXT else f"{marked[: _CONTEXT // 2]}...{marked[-_CONTEXT // 2 :]}"
        after = after if len(after) <= _CONTEXT else f"{after[:_CONTEXT]}..."
    return before.replace("\t", "    "), marked.replace("\t", "    "), after.replace("\t", "    ")


def _width(text: str) -> int:
    return sum(0 if combining(char) else 2 if east_asian_width(char) in "WF" else 1 for char in text)
