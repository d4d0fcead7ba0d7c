"""Reading the times of hand-ins, in the formats and languages of platforms."""

from __future__ import annotations

import re
from datetime import UTC, datetime

DAY_AND_MONTH = re.compile(r"(?<![\d/.-])(\d\d?)([/.-])(\d\d?)\2(\d{4}|\d\d)(?!\d)")
_YEAR_FIRST = re.compile(r"\b(20\d\d)[/.-](\d\d?)[/.-](\d\d?)")
_CLOCK = re.compile(r"(\d\d?)[:.](\d\d)(?:[:.](\d\d)(?:\.\d+)?)?")
_ZONE = re.compile(r"(?:GMT|UTC)? ?([-+])(\d\d?):?(\d\d)?$|\b[^\W\da-z]{3,5}$|Z$")
# Words beside a time, without spaces and dots.
_MORNING = ("am", "fm", "vorm", "ap", "dop", "damanhã", "damadrugada", "午前", "上午", "오전", "πμ")
_AFTERNOON = ("pm", "em", "nachm", "ip", "odp", "datarde", "danoite", "午後", "下午", "오후", "μμ")
_NEUTRAL = ("", "t", "klo", "kl", "at", "um", "uhr", "à", "h")


def _date_and_rest(text: str, day_first: bool) -> tuple[tuple[int, int, int], str] | None:
    if date := _YEAR_FIRST.search(text):
        year, month, day = map(int, date.groups())
    elif date := DAY_AND_MONTH.search(text):
        day, month = (int(date[1]), int(date[3]))[:: 1 if day_first else -1]
        year = int(date[4]) % 100 + 2000
    else:
        return None
    return (year, month, day), f"{text[: date.start()]} {text[date.end() :]}".strip()


def has_24_hours(texts: list[str]) -> bool:
    rests = (found[1] for text in texts if (found := _date_and_rest(text, True)))
    return any(int(clock[1]) > 12 for rest in rests if (clock := _CLOCK.search(rest)))


def moment(text: str, day_first: bool, long_clock: bool) -> float | None:
    """Seconds, or None if unclear: without a 24-hour clock, an unknown word may mean "p.m."."""
    if re.fullmatch(r"4\d{4}[.,]\d+", text):  # a spreadsheet's count of days
        return float(text.replace(",", ".")) * 86_400
    if (found := _date_and_rest(text, day_first)) is None:
        return _with_month_name(text)
    date, rest = found
    zone = _ZONE.search(rest)
    offset = int(f"{zone[1]}1") * (int(zone[2]) * 3600 + int(zone[3] or 0) * 60) if zone and zone[1] else 0
    rest = _ZONE.sub("", rest)
    clock = _CLOCK.search(rest)
    hour, minute, second = (int(each or 0) for each in clock.groups()) if clock else (0, 0, 0)
    word = re.sub(r"[\s.,]", "", _CLOCK.sub("", rest)).lower()
    if word in (*_MORNING, *_AFTERNOON):
        hour = hour % 12 + 12 * (word in _AFTERNOON)
    elif word not in _NEUTRAL and not long_clock:
        return None
    try:
        return datetime(*date, hour, minute, second, tzinfo=UTC).timestamp() - offset
    except ValueError:
        return None


def _with_month_name(text: str) -> float | None:
    if not re.search(r"20\d\d", text):
        return None
    import dateparser  # slow to import, and needed only where a student has several attempts

    parsed = dateparser.parse(" ".join(text.split()))
    return None if parsed is None else (parsed if parsed.tzinfo else parsed.replace(tzinfo=UTC)).timestamp()
