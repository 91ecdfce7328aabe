"""Citations."""

from rcstudio.messages import Message


def murakami(place: str) -> Message:
    return Message("Murakami, {place}", place=place)


def yoshida(equation: str) -> Message:
    return Message("Yoshida and Nagata 1931, eq. {equation}", equation=equation)


def road_rules(article: str) -> Message:
    return Message("1926 road rules, art. {article}", article=article)
