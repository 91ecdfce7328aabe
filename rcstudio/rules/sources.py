"""Citations."""

from rcstudio.messages import Message


def murakami(place: str) -> Message:
    return Message("Murakami, {place}", place=place)


def yoshida(equation: str) -> Message:
    return Message("Yoshida and Nagata 1931, eq. {equation}", equation=equation)


def road_rules(article: str) -> Message:
    return Message("1926 road rules, art. {article}", article=article)


def takami(equation: str) -> Message:
    return Message("Takami 1940, eq. {equation}", equation=equation)


def goto(equation: str) -> Message:
    return Message("Gotō 1953, eq. {equation}", equation=equation)


def loads_chapter(section: str) -> Message:
    return Message("Yoshida and Nagata 1931, § {section}", section=section)


def both(first: Message, second: Message) -> Message:
    return Message("{first}; {second}", first=first, second=second)


YOSHIDA_TEE = Message("Yoshida and Nagata 1931, after eq. 36 (pages lost; derived from equilibrium)")
YOSHIDA_BOND = Message("Yoshida and Nagata 1931, item 30")
TAKAMI_OPENING = Message("Takami 1940, opening section")
RESTATED = Message("AIJ standard, from a public restatement")
LAW = Message("Building Standard Law, orders and notices")
MUTO = Message("Muto's D-value method")
UNCONFIRMED = Message("Common practice; unconfirmed")
OWN = Message("This program's own model")
