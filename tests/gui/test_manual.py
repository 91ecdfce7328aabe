from PySide6.QtCore import QPoint, QUrl

from rcstudio.gui.manual import Manual


def click_link(user, pages, text):
    cursor = pages.document().find(text)
    cursor.setPosition(cursor.selectionStart() + 2)
    pages.setTextCursor(cursor)
    user.click(pages.viewport(), pages.cursorRect(cursor).center())


def test_help_leads_to_the_tasks_with_their_pictures_and_to_a_heading(user):
    user.press("F1")
    pages = user.window.findChild(Manual).pages
    click_link(user, pages, "First tasks")
    assert "Check a beam" in pages.toPlainText()
    assert pages.document().size().height() > 5 * 400
    pages.follow(QUrl("file-format.md#units-and-signs"))
    user.wait()
    assert pages.cursorForPosition(QPoint(30, 8)).block().text().startswith("Units and signs")
