"""The program's icon as PNG, Windows ICO and macOS ICNS, drawn from its SVG."""

import struct
from pathlib import Path

from PySide6.QtCore import QBuffer, Qt
from PySide6.QtGui import QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgRenderer

_ICO_SIZES = (16, 24, 32, 48, 64, 256)
_ICNS_SIZES = {b"ic11": 32, b"ic12": 64, b"ic07": 128, b"ic08": 256, b"ic09": 512, b"ic10": 1024}


def png(svg: Path, size: int) -> bytes:
    renderer = QSvgRenderer(svg.read_bytes())
    if not renderer.isValid():
        raise ValueError(f"{svg} is not an SVG drawing")
    image = QImage(size, size, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        renderer.render(painter)
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


def ico(svg: Path) -> bytes:
    images = {size: png(svg, size) for size in _ICO_SIZES}
    header, offset = struct.pack("<3H", 0, 1, len(images)), 6 + 16 * len(images)
    for size, image in images.items():
        header += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(image), offset)  # 0 means 256
        offset += len(image)
    return header + b"".join(images.values())


def icns(svg: Path) -> bytes:
    def block(kind: bytes, data: bytes) -> bytes:
        return kind + struct.pack(">I", 8 + len(data)) + data

    return block(b"icns", b"".join(block(kind, png(svg, size)) for kind, size in _ICNS_SIZES.items()))


def write(svg: Path, folder: Path) -> None:
    for suffix, data in {"svg": svg.read_bytes(), "png": png(svg, 256), "ico": ico(svg), "icns": icns(svg)}.items():
        (folder / f"rcstudio.{suffix}").write_bytes(data)
