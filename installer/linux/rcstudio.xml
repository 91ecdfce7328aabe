<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-rcstudio">
    <comment>RC Studio project</comment>
    <comment xml:lang="ja">RC Studio プロジェクト</comment>
    <sub-class-of type="application/json"/>
    <icon name="rcstudio"/>
    <glob pattern="*.rcstudio"/>
  </mime-type>
</mime-info>
