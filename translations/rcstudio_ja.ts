<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja">
  <context>
    <name>rcstudio</name>
    <message>
      <source>"{key}" is kept in the file, but this version does not calculate it.</source>
      <translation>「{key}」はファイルに保持されますが、この版では計算しません。</translation>
    </message>
    <message>
      <source>"{text}" has an unknown unit, "{unit}".</source>
      <translation>「{text}」の単位「{unit}」は使えません。</translation>
    </message>
    <message>
      <source>"{text}" has no bars in it.</source>
      <translation>「{text}」は本数が 0 です。</translation>
    </message>
    <message>
      <source>"{text}" is not a count and a bar, such as 4-D25 or 3-φ22.</source>
      <translation>「{text}」は読めません。4-D25 や 3-φ22 のように本数と鉄筋を入力してください。</translation>
    </message>
    <message>
      <source>"{text}" is not a number.</source>
      <translation>「{text}」は数値ではありません。</translation>
    </message>
    <message>
      <source>"{text}" is not legs, a bar and a spacing, such as 2-D10@200.</source>
      <translation>「{text}」は読めません。2-D10@200 のように本数・鉄筋・間隔を入力してください。</translation>
    </message>
    <message>
      <source>"{text}" is not {kind}: "{unit}" is the wrong kind of unit.</source>
      <translation>「{text}」は{kind}ではありません。単位「{unit}」の種類が違います。</translation>
    </message>
    <message>
      <source>"{text}" is too large.</source>
      <translation>「{text}」は大きすぎます。</translation>
    </message>
    <message>
      <source>"{text}" is unclear: use a point for decimals, and a comma only for thousands.</source>
      <translation>「{text}」はあいまいです。小数点にはピリオド、3 桁区切りにだけカンマを使ってください。</translation>
    </message>
    <message>
      <source>"{text}": a round bar is from 1 to 100 mm thick.</source>
      <translation>「{text}」: 丸鋼の径は 1～100 mm です。</translation>
    </message>
    <message>
      <source>"{text}": the spacing must lie between one bar diameter and 100 m.</source>
      <translation>「{text}」: 間隔は鉄筋径以上、100 m 以下にしてください。</translation>
    </message>
    <message>
      <source>&amp;Add</source>
      <translation>追加(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>編集(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>表示(&amp;V)</translation>
    </message>
    <message>
      <source>1926 road rules, art. {article}</source>
      <translation>道路構造に関する細則案 (1926) 第{article}条</translation>
    </message>
    <message>
      <source>1931 (pre-war)</source>
      <translation>1931 年 (戦前)</translation>
    </message>
    <message>
      <source>A column's safety check takes α = 1.</source>
      <translation>柱の安全性の検討では α = 1 とします。</translation>
    </message>
    <message>
      <source>A frame's members are not checked. Open a cut in the section editor to check it.</source>
      <translation>架構の部材は検定していません。切断位置を断面エディタで開くと検定できます。</translation>
    </message>
    <message>
      <source>A layer needs either "bars" or "area", and not both.</source>
      <translation>段には「bars」か「area」のどちらか一方が必要です。</translation>
    </message>
    <message>
      <source>A name cannot be empty.</source>
      <translation>名前は空にできません。</translation>
    </message>
    <message>
      <source>A plain area takes the allowable stress of bars up to D25.</source>
      <translation>断面積で入力した鉄筋には D25 以下の許容応力度を用います。</translation>
    </message>
    <message>
      <source>AIJ (present day)</source>
      <translation>RC 規準 (現行)</translation>
    </message>
    <message>
      <source>About RC Studio</source>
      <translation>RC Studio について</translation>
    </message>
    <message>
      <source>Action</source>
      <translation>応力名</translation>
    </message>
    <message>
      <source>Add Action</source>
      <translation>設計応力の追加</translation>
    </message>
    <message>
      <source>Add Frame</source>
      <translation>架構の追加</translation>
    </message>
    <message>
      <source>Add Layer</source>
      <translation>段の追加</translation>
    </message>
    <message>
      <source>Add Load</source>
      <translation>荷重の追加</translation>
    </message>
    <message>
      <source>Add Load Case</source>
      <translation>荷重ケースの追加</translation>
    </message>
    <message>
      <source>Add Section</source>
      <translation>断面の追加</translation>
    </message>
    <message>
      <source>Add a layer at the bottom</source>
      <translation>下端に段を追加</translation>
    </message>
    <message>
      <source>Add a layer at the top</source>
      <translation>上端に段を追加</translation>
    </message>
    <message>
      <source>Add a section or a frame, or pick one in the project tree.</source>
      <translation>断面か架構を追加するか、プロジェクトの一覧から選んでください。</translation>
    </message>
    <message>
      <source>Adds these forces to the section as an action. They are those of this one case.</source>
      <translation>この応力を断面の設計応力に加えます。このケース単独の応力です。</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>すべてのファイル</translation>
    </message>
    <message>
      <source>Allowable compression of concrete, long term</source>
      <translation>コンクリートの長期許容圧縮応力度</translation>
    </message>
    <message>
      <source>Allowable compression of concrete, short term</source>
      <translation>コンクリートの短期許容圧縮応力度</translation>
    </message>
    <message>
      <source>Allowable shear of concrete, long term</source>
      <translation>コンクリートの長期許容せん断応力度</translation>
    </message>
    <message>
      <source>Allowable shear stress of concrete</source>
      <translation>コンクリートの許容せん断応力度</translation>
    </message>
    <message>
      <source>Allowable shear, long term, no shear cracks</source>
      <translation>長期許容せん断力 (ひび割れを許容しない)</translation>
    </message>
    <message>
      <source>Allowable shear, short term, safety</source>
      <translation>短期許容せん断力 (安全性確保)</translation>
    </message>
    <message>
      <source>Allowable stress for dead load and earthquake</source>
      <translation>死荷重と地震に対する許容応力度</translation>
    </message>
    <message>
      <source>Allowable stress of main bars, long term</source>
      <translation>主筋の長期許容応力度</translation>
    </message>
    <message>
      <source>Allowable stress of stirrups</source>
      <translation>せん断補強筋の許容応力度</translation>
    </message>
    <message>
      <source>Allowable stress of stirrups, short term</source>
      <translation>せん断補強筋の短期許容応力度</translation>
    </message>
    <message>
      <source>Allowable stress with wind, braking or temperature</source>
      <translation>風・制動・温度を考えるときの許容応力度</translation>
    </message>
    <message>
      <source>Allowable stresses and n follow from Fc and the bar grade, for the long and the short term.</source>
      <translation>長期・短期の許容応力度と n を、Fc と鉄筋の種類から定めます。</translation>
    </message>
    <message>
      <source>Allowable {Q}, by the concrete alone</source>
      <translation>許容 {Q} (コンクリートのみで負担)</translation>
    </message>
    <message>
      <source>Allowable {Q}, by the stirrups alone</source>
      <translation>許容 {Q} (肋鉄筋のみで負担)</translation>
    </message>
    <message>
      <source>Allowable {Q}, for safety</source>
      <translation>許容 {Q} (安全性確保)</translation>
    </message>
    <message>
      <source>Allowable {Q}, with no shear cracks</source>
      <translation>許容 {Q} (せん断ひび割れを許容しない)</translation>
    </message>
    <message>
      <source>Area of one set of stirrups</source>
      <translation>1 組のせん断補強筋の断面積</translation>
    </message>
    <message>
      <source>As the System</source>
      <translation>システムに合わせる</translation>
    </message>
    <message>
      <source>As the basis</source>
      <translation>規準による</translation>
    </message>
    <message>
      <source>Assign Section</source>
      <translation>断面の割り当て</translation>
    </message>
    <message>
      <source>At least one check fails.</source>
      <translation>NG の検定があります。</translation>
    </message>
    <message>
      <source>At least one span or storey is needed, both in the frame and in the list.</source>
      <translation>架構にも一覧にも、スパンまたは階が 1 つ以上必要です。</translation>
    </message>
    <message>
      <source>Axial force</source>
      <translation>軸力</translation>
    </message>
    <message>
      <source>Bar compression</source>
      <translation>圧縮鉄筋</translation>
    </message>
    <message>
      <source>Bar compression governs</source>
      <translation>圧縮鉄筋で決まる</translation>
    </message>
    <message>
      <source>Bar diameter</source>
      <translation>鉄筋径</translation>
    </message>
    <message>
      <source>Bar tension</source>
      <translation>引張鉄筋</translation>
    </message>
    <message>
      <source>Bar tension governs</source>
      <translation>引張鉄筋で決まる</translation>
    </message>
    <message>
      <source>Bars at depth {depth} lie outside the concrete, which is {total} deep.</source>
      <translation>深さ {depth} の鉄筋がコンクリート (せい {total}) の外に出ます。</translation>
    </message>
    <message>
      <source>Bars such as 4-D25 or 3-φ22, or an area</source>
      <translation>4-D25、3-φ22 などの配筋、または断面積</translation>
    </message>
    <message>
      <source>Basis</source>
      <translation>規準</translation>
    </message>
    <message>
      <source>Beam</source>
      <translation>梁</translation>
    </message>
    <message>
      <source>Beam Section</source>
      <translation>梁断面</translation>
    </message>
    <message>
      <source>Beam end</source>
      <translation>端部</translation>
    </message>
    <message>
      <source>Beam end + EQ</source>
      <translation>端部・地震時</translation>
    </message>
    <message>
      <source>Beam or column, by slope</source>
      <translation>傾きで梁・柱を選ぶ</translation>
    </message>
    <message>
      <source>Bending and axial force</source>
      <translation>曲げと軸力</translation>
    </message>
    <message>
      <source>Bending moment</source>
      <translation>曲げモーメント</translation>
    </message>
    <message>
      <source>Bottom</source>
      <translation>下端</translation>
    </message>
    <message>
      <source>Case</source>
      <translation>ケース</translation>
    </message>
    <message>
      <source>Case "{name}" moves the frame too far for first-order theory to hold.</source>
      <translation>ケース「{name}」の変位は大きすぎ、微小変形理論が成り立ちません。</translation>
    </message>
    <message>
      <source>Case {name}</source>
      <translation>ケース {name}</translation>
    </message>
    <message>
      <source>Case {name}, with self-weight</source>
      <translation>ケース {name} (自重を含む)</translation>
    </message>
    <message>
      <source>Change Action</source>
      <translation>設計応力の変更</translation>
    </message>
    <message>
      <source>Change Spacing</source>
      <translation>スパン・階高の変更</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>検定項目</translation>
    </message>
    <message>
      <source>Checks</source>
      <translation>検定</translation>
    </message>
    <message>
      <source>Choose Member on the left, then click where each member starts and ends.</source>
      <translation>左の「部材」を選び、部材の始点と終点を順にクリックしてください。</translation>
    </message>
    <message>
      <source>Circle</source>
      <translation>円形</translation>
    </message>
    <message>
      <source>Click its end, or type a length or dx, dy and press Enter. Esc or the right button stops.</source>
      <translation>終点をクリックするか、長さまたは dx, dy を入力して Enter。Esc か右クリックで終了。</translation>
    </message>
    <message>
      <source>Click near a member's end to hinge it or to fix it again. A box hinges both ends.</source>
      <translation>部材端の近くをクリックしてピン接合と剛接合を切り替えます。範囲で囲むと両端ピンになります。</translation>
    </message>
    <message>
      <source>Click on a member to load it there. A box loads each member at mid-length.</source>
      <translation>部材上をクリックして荷重を置きます。範囲で囲むと各部材の中央に置きます。</translation>
    </message>
    <message>
      <source>Click or box members to give them the section chosen above.</source>
      <translation>部材をクリックするか囲んで、上で選んだ断面を割り当てます。</translation>
    </message>
    <message>
      <source>Click or box members to load their whole length, or drag along one to load a part.</source>
      <translation>部材をクリックするか囲むと全長に、部材に沿ってドラッグするとその範囲に載荷します。</translation>
    </message>
    <message>
      <source>Click or box nodes to load them. Fx is to the right, Fy up, and Mz anticlockwise.</source>
      <translation>節点をクリックするか囲んで載荷します。Fx は右、Fy は上、Mz は反時計回りが正です。</translation>
    </message>
    <message>
      <source>Click or box nodes to support them. The same again takes the support away.</source>
      <translation>節点をクリックするか囲んで支点にします。同じ操作をもう一度行うと外れます。</translation>
    </message>
    <message>
      <source>Click or box to select; Shift adds. Drag to move; Ctrl copies. Wheel zooms, right button pans.</source>
      <translation>クリックか範囲で選択 (Shift で追加)。ドラッグで移動 (Ctrl で複写)。ホイールで拡大、右ボタンで画面移動。</translation>
    </message>
    <message>
      <source>Click where a member starts.</source>
      <translation>部材の始点をクリックしてください。</translation>
    </message>
    <message>
      <source>Click where the copy goes. Esc stops.</source>
      <translation>貼り付ける位置をクリックしてください。Esc で終了。</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>柱</translation>
    </message>
    <message>
      <source>Column Section</source>
      <translation>柱断面</translation>
    </message>
    <message>
      <source>Compressed bars</source>
      <translation>圧縮鉄筋の倍率</translation>
    </message>
    <message>
      <source>Concrete</source>
      <translation>コンクリート</translation>
    </message>
    <message>
      <source>Concrete Fc</source>
      <translation>設計基準強度 Fc</translation>
    </message>
    <message>
      <source>Concrete compression governs</source>
      <translation>コンクリートの圧縮で決まる</translation>
    </message>
    <message>
      <source>Continuous Beam</source>
      <translation>連続梁</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>コピー</translation>
    </message>
    <message>
      <source>Copy Picture</source>
      <translation>画像をコピー</translation>
    </message>
    <message>
      <source>Copy Whole Table</source>
      <translation>表全体をコピー</translation>
    </message>
    <message>
      <source>Cover</source>
      <translation>かぶり厚さ</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>切断位置</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>ダーク</translation>
    </message>
    <message>
      <source>Dead</source>
      <translation>固定荷重</translation>
    </message>
    <message>
      <source>Deflected shape</source>
      <translation>変形図</translation>
    </message>
    <message>
      <source>Deflection × {times}</source>
      <translation>変形 {times} 倍</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>削除</translation>
    </message>
    <message>
      <source>Delete Action</source>
      <translation>設計応力の削除</translation>
    </message>
    <message>
      <source>Delete Layer</source>
      <translation>段の削除</translation>
    </message>
    <message>
      <source>Delete Load Case</source>
      <translation>荷重ケースの削除</translation>
    </message>
    <message>
      <source>Delete from Project</source>
      <translation>プロジェクトから削除</translation>
    </message>
    <message>
      <source>Depth D</source>
      <translation>せい D</translation>
    </message>
    <message>
      <source>Design strength of concrete</source>
      <translation>コンクリートの設計基準強度</translation>
    </message>
    <message>
      <source>Diameter D</source>
      <translation>直径 D</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>向き</translation>
    </message>
    <message>
      <source>Displacements</source>
      <translation>変位</translation>
    </message>
    <message>
      <source>Distributed</source>
      <translation>分布荷重</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>下向き</translation>
    </message>
    <message>
      <source>Drag to change it, or click to type.</source>
      <translation>ドラッグで変更、クリックで数値入力。</translation>
    </message>
    <message>
      <source>Drag. Shift gives finer steps.</source>
      <translation>ドラッグで変更。Shift で細かく動きます。</translation>
    </message>
    <message>
      <source>Draw Member</source>
      <translation>部材の作図</translation>
    </message>
    <message>
      <source>Draw a Frame</source>
      <translation>架構を描く</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>複製</translation>
    </message>
    <message>
      <source>D{size} is not a JIS bar. The sizes are {sizes}.</source>
      <translation>D{size} は JIS の異形鉄筋にありません。使えるのは {sizes} です。</translation>
    </message>
    <message>
      <source>Earthquake</source>
      <translation>地震時</translation>
    </message>
    <message>
      <source>Edit Load</source>
      <translation>荷重の編集</translation>
    </message>
    <message>
      <source>Edit Load Case</source>
      <translation>荷重ケースの編集</translation>
    </message>
    <message>
      <source>Edit Project</source>
      <translation>プロジェクトの編集</translation>
    </message>
    <message>
      <source>Edit Section</source>
      <translation>断面の編集</translation>
    </message>
    <message>
      <source>Effective depth</source>
      <translation>有効せい</translation>
    </message>
    <message>
      <source>End</source>
      <translation>終端</translation>
    </message>
    <message>
      <source>Ends at</source>
      <translation>終了位置</translation>
    </message>
    <message>
      <source>Enter the concrete strength Fc, or else {key}.</source>
      <translation>設計基準強度 Fc か {key} を入力してください。</translation>
    </message>
    <message>
      <source>Enter the concrete strength Fc.</source>
      <translation>設計基準強度 Fc を入力してください。</translation>
    </message>
    <message>
      <source>Enter the steel grade of the main bars.</source>
      <translation>主筋の種類を入力してください。</translation>
    </message>
    <message>
      <source>Enter {kind}.</source>
      <translation>{kind}を入力してください。</translation>
    </message>
    <message>
      <source>Every check that was made passes.</source>
      <translation>行った検定はすべて OK です。</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>例題</translation>
    </message>
    <message>
      <source>Expected {what}, but found {found}.</source>
      <translation>{what}が必要ですが、{found} があります。</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>全体表示</translation>
    </message>
    <message>
      <source>Fixed</source>
      <translation>固定</translation>
    </message>
    <message>
      <source>Flange thickness t</source>
      <translation>フランジ厚 t</translation>
    </message>
    <message>
      <source>Flange width B</source>
      <translation>フランジ幅 B</translation>
    </message>
    <message>
      <source>Foot</source>
      <translation>柱脚</translation>
    </message>
    <message>
      <source>Foot + EQ</source>
      <translation>柱脚・地震時</translation>
    </message>
    <message>
      <source>Forces</source>
      <translation>応力</translation>
    </message>
    <message>
      <source>Frame</source>
      <translation>架構</translation>
    </message>
    <message>
      <source>Frame {name}, case {case}</source>
      <translation>架構 {name}、ケース {case}</translation>
    </message>
    <message>
      <source>Frames</source>
      <translation>架構</translation>
    </message>
    <message>
      <source>From the left and from the ground. Add a length to repeat the last bay or storey; 3×6000 will do.</source>
      <translation>左から、下から順に。値を足すと最後のスパン・階を繰り返します。3×6000 とも書けます。</translation>
    </message>
    <message>
      <source>From the start</source>
      <translation>始端からの距離</translation>
    </message>
    <message>
      <source>From the top face to the bar centres</source>
      <translation>上端から鉄筋中心までの距離</translation>
    </message>
    <message>
      <source>Fx, right</source>
      <translation>Fx (右向き)</translation>
    </message>
    <message>
      <source>Fy, up</source>
      <translation>Fy (上向き)</translation>
    </message>
    <message>
      <source>Head</source>
      <translation>柱頭</translation>
    </message>
    <message>
      <source>Hinge</source>
      <translation>ピン接合</translation>
    </message>
    <message>
      <source>Hinges</source>
      <translation>ピン接合</translation>
    </message>
    <message>
      <source>Hole {number} crosses itself or encloses no area.</source>
      <translation>孔 {number} は自己交差しているか、面積がありません。</translation>
    </message>
    <message>
      <source>Hole {number} is not wholly inside the outline.</source>
      <translation>孔 {number} が外形の内側に収まっていません。</translation>
    </message>
    <message>
      <source>Holes {first} and {second} overlap.</source>
      <translation>孔 {first} と孔 {second} が重なっています。</translation>
    </message>
    <message>
      <source>Include self-weight</source>
      <translation>自重を含める</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>対象</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>種類</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>言語 (Language)</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>長さ</translation>
    </message>
    <message>
      <source>Lengths in {unit}</source>
      <translation>寸法 {unit}</translation>
    </message>
    <message>
      <source>Lever arm</source>
      <translation>応力中心間距離</translation>
    </message>
    <message>
      <source>Lever arm, taken as 7d/8</source>
      <translation>応力中心間距離 (7d/8)</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>ライト</translation>
    </message>
    <message>
      <source>Live</source>
      <translation>積載荷重</translation>
    </message>
    <message>
      <source>Load case</source>
      <translation>荷重ケース</translation>
    </message>
    <message>
      <source>Loads</source>
      <translation>荷重</translation>
    </message>
    <message>
      <source>Loads in case {name}</source>
      <translation>ケース {name} の荷重</translation>
    </message>
    <message>
      <source>Loads in this case: {count}. Place more with the load tools, or click one to change it.</source>
      <translation>このケースの荷重は {count} 個です。荷重ツールで追加し、図の荷重をクリックして変更します。</translation>
    </message>
    <message>
      <source>Long term</source>
      <translation>長期</translation>
    </message>
    <message>
      <source>Long-term allowable stress</source>
      <translation>長期許容応力度</translation>
    </message>
    <message>
      <source>M ({unit}) on the tension side</source>
      <translation>M ({unit}) 引張側に描画</translation>
    </message>
    <message>
      <source>M max</source>
      <translation>M 最大</translation>
    </message>
    <message>
      <source>M min</source>
      <translation>M 最小</translation>
    </message>
    <message>
      <source>Main bars</source>
      <translation>主筋</translation>
    </message>
    <message>
      <source>Materials</source>
      <translation>材料</translation>
    </message>
    <message>
      <source>Member</source>
      <translation>部材</translation>
    </message>
    <message>
      <source>Members</source>
      <translation>部材</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>メッセージ</translation>
    </message>
    <message>
      <source>Messages</source>
      <translation>メッセージ</translation>
    </message>
    <message>
      <source>Mid-span</source>
      <translation>中央</translation>
    </message>
    <message>
      <source>Modular ratio</source>
      <translation>ヤング係数比</translation>
    </message>
    <message>
      <source>Modular ratio n</source>
      <translation>ヤング係数比 n</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>移動</translation>
    </message>
    <message>
      <source>Move Layer</source>
      <translation>段の移動</translation>
    </message>
    <message>
      <source>Move Load</source>
      <translation>荷重の移動</translation>
    </message>
    <message>
      <source>Move a slider, or type N, M or Q, to load the section.</source>
      <translation>スライダーを動かすか N・M・Q を入力すると、応力度が表示されます。</translation>
    </message>
    <message>
      <source>Multi-storey Frame</source>
      <translation>多層ラーメン</translation>
    </message>
    <message>
      <source>Murakami, {place}</source>
      <translation>村上 {place}</translation>
    </message>
    <message>
      <source>Mz, anticlockwise</source>
      <translation>Mz (反時計回り)</translation>
    </message>
    <message>
      <source>N ({unit}), compression +</source>
      <translation>N ({unit}) 圧縮が正</translation>
    </message>
    <message>
      <source>N, compression +</source>
      <translation>N 圧縮が正</translation>
    </message>
    <message>
      <source>NG</source>
      <translation>NG</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名前</translation>
    </message>
    <message>
      <source>Names</source>
      <translation>名前</translation>
    </message>
    <message>
      <source>New</source>
      <translation>新規</translation>
    </message>
    <message>
      <source>No bars yet. Add a layer at the top or the bottom.</source>
      <translation>鉄筋がありません。上端か下端に段を追加してください。</translation>
    </message>
    <message>
      <source>No diagram</source>
      <translation>応力図なし</translation>
    </message>
    <message>
      <source>No equilibrium: without bars, only a thrust inside the section can be carried.</source>
      <translation>釣合いが成り立ちません。無筋の断面は、断面内に作用する圧縮力しか負担できません。</translation>
    </message>
    <message>
      <source>No load</source>
      <translation>応力なし</translation>
    </message>
    <message>
      <source>No messages.</source>
      <translation>メッセージはありません。</translation>
    </message>
    <message>
      <source>No stresses until the frame is stable and has a load case.</source>
      <translation>架構が安定で荷重ケースがあれば、応力度が表示されます。</translation>
    </message>
    <message>
      <source>Nodal</source>
      <translation>節点荷重</translation>
    </message>
    <message>
      <source>Node</source>
      <translation>節点</translation>
    </message>
    <message>
      <source>Node "{name}" cannot settle that way: no support holds it so.</source>
      <translation>節点「{name}」はその方向に拘束されていないため、強制変位を与えられません。</translation>
    </message>
    <message>
      <source>None</source>
      <translation>なし</translation>
    </message>
    <message>
      <source>Normal</source>
      <translation>材軸直交</translation>
    </message>
    <message>
      <source>Not checked</source>
      <translation>未検定</translation>
    </message>
    <message>
      <source>Not given</source>
      <translation>未入力</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>備考</translation>
    </message>
    <message>
      <source>Nothing can carry the moment at {nodes}: every end there is hinged.</source>
      <translation>{nodes} では材端がすべてピンのため、モーメントを負担できません。</translation>
    </message>
    <message>
      <source>Nothing could be checked.</source>
      <translation>検定できた項目はありません。</translation>
    </message>
    <message>
      <source>Nothing to check yet. Give a section an action.</source>
      <translation>検定する項目がまだありません。断面に設計応力を与えてください。</translation>
    </message>
    <message>
      <source>OK</source>
      <translation>OK</translation>
    </message>
    <message>
      <source>On {names}, in case {case}</source>
      <translation>ケース {case}、{names} に作用</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>開く</translation>
    </message>
    <message>
      <source>Open Recent</source>
      <translation>最近使ったファイル</translation>
    </message>
    <message>
      <source>Open in Section Editor</source>
      <translation>断面エディタで開く</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>開く…</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>その他</translation>
    </message>
    <message>
      <source>Overrides (grey: from the basis)</source>
      <translation>直接指定 (灰色は規準の値)</translation>
    </message>
    <message>
      <source>PNG picture</source>
      <translation>PNG 画像</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>貼り付け</translation>
    </message>
    <message>
      <source>Pin</source>
      <translation>ピン</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>集中荷重</translation>
    </message>
    <message>
      <source>Polygon</source>
      <translation>多角形</translation>
    </message>
    <message>
      <source>Portal Frame</source>
      <translation>門形ラーメン</translation>
    </message>
    <message>
      <source>Portals</source>
      <translation>門形ラーメン</translation>
    </message>
    <message>
      <source>Pre-war T-girder and portal</source>
      <translation>戦前の T 桁と門形ラーメン</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>プロジェクト</translation>
    </message>
    <message>
      <source>Properties</source>
      <translation>プロパティ</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>終了</translation>
    </message>
    <message>
      <source>RC Studio project</source>
      <translation>RC Studio プロジェクト</translation>
    </message>
    <message>
      <source>Ratio</source>
      <translation>検定比</translation>
    </message>
    <message>
      <source>Reactions</source>
      <translation>反力</translation>
    </message>
    <message>
      <source>Reactions in {force} and {moment}</source>
      <translation>反力 {force}、{moment}</translation>
    </message>
    <message>
      <source>Rectangle</source>
      <translation>長方形</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>やり直す</translation>
    </message>
    <message>
      <source>Redo {step}</source>
      <translation>やり直す: {step}</translation>
    </message>
    <message>
      <source>Reinforced-concrete design by allowable stresses. It is a design and teaching aid, not a certified program: the engineer remains responsible for every result.</source>
      <translation>許容応力度法による鉄筋コンクリートの設計。設計と教育の補助ツールであり、大臣認定プログラムではありません。結果の責任は設計者にあります。</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>名前の変更</translation>
    </message>
    <message>
      <source>Reset Layout</source>
      <translation>配置を初期状態に戻す</translation>
    </message>
    <message>
      <source>Resize Section</source>
      <translation>断面寸法の変更</translation>
    </message>
    <message>
      <source>Resultants</source>
      <translation>合力</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>結果</translation>
    </message>
    <message>
      <source>Reverse</source>
      <translation>向きを反転</translation>
    </message>
    <message>
      <source>Right</source>
      <translation>右向き</translation>
    </message>
    <message>
      <source>Rise ΔT</source>
      <translation>温度上昇 ΔT</translation>
    </message>
    <message>
      <source>Roller</source>
      <translation>ローラー</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>保存</translation>
    </message>
    <message>
      <source>Save As</source>
      <translation>名前を付けて保存</translation>
    </message>
    <message>
      <source>Save As…</source>
      <translation>名前を付けて保存…</translation>
    </message>
    <message>
      <source>Save Picture</source>
      <translation>画像の保存</translation>
    </message>
    <message>
      <source>Save Picture as PNG…</source>
      <translation>画像を PNG で保存…</translation>
    </message>
    <message>
      <source>Save the changes to {name}?</source>
      <translation>{name} への変更を保存しますか?</translation>
    </message>
    <message>
      <source>Saved {name}.</source>
      <translation>{name} を保存しました。</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>断面</translation>
    </message>
    <message>
      <source>Section "{name}" has no stiffness. {why}</source>
      <translation>断面「{name}」の剛性が定まりません。{why}</translation>
    </message>
    <message>
      <source>Section "{name}" is in use by {users}.</source>
      <translation>断面「{name}」は {users} で使われています。</translation>
    </message>
    <message>
      <source>Section {name}</source>
      <translation>断面 {name}</translation>
    </message>
    <message>
      <source>Sections</source>
      <translation>断面</translation>
    </message>
    <message>
      <source>Seismic</source>
      <translation>地震荷重</translation>
    </message>
    <message>
      <source>Select</source>
      <translation>選択</translation>
    </message>
    <message>
      <source>Select All</source>
      <translation>すべて選択</translation>
    </message>
    <message>
      <source>Select All {count} Loads</source>
      <translation>{count} 個の荷重をすべて選択</translation>
    </message>
    <message>
      <source>Select a section that has actions, or a stable frame.</source>
      <translation>設計応力のある断面か、安定な架構を選んでください。</translation>
    </message>
    <message>
      <source>Select a stable frame that has a load case.</source>
      <translation>荷重ケースのある安定な架構を選んでください。</translation>
    </message>
    <message>
      <source>Set Hinge</source>
      <translation>ピン接合の設定</translation>
    </message>
    <message>
      <source>Set Support</source>
      <translation>支点の設定</translation>
    </message>
    <message>
      <source>Settlement</source>
      <translation>支点変位</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>形状</translation>
    </message>
    <message>
      <source>Shear</source>
      <translation>せん断</translation>
    </message>
    <message>
      <source>Shear force</source>
      <translation>せん断力</translation>
    </message>
    <message>
      <source>Shear stress</source>
      <translation>せん断応力度</translation>
    </message>
    <message>
      <source>Shear-span factor</source>
      <translation>せん断スパン比による割増係数</translation>
    </message>
    <message>
      <source>Shear-span factor of a beam</source>
      <translation>せん断スパン比による割増係数 (梁)</translation>
    </message>
    <message>
      <source>Shear-span factor of a column</source>
      <translation>せん断スパン比による割増係数 (柱)</translation>
    </message>
    <message>
      <source>Short term</source>
      <translation>短期</translation>
    </message>
    <message>
      <source>Short-term value of a shear, bond or given steel stress</source>
      <translation>せん断・付着・指定した鉄筋応力度の短期の値</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>表示項目</translation>
    </message>
    <message>
      <source>Shrinkage</source>
      <translation>乾燥収縮</translation>
    </message>
    <message>
      <source>Snow</source>
      <translation>積雪荷重</translation>
    </message>
    <message>
      <source>Spacing</source>
      <translation>間隔</translation>
    </message>
    <message>
      <source>Spans</source>
      <translation>スパン</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>始端</translation>
    </message>
    <message>
      <source>Starts at</source>
      <translation>開始位置</translation>
    </message>
    <message>
      <source>Stirrup ratio</source>
      <translation>せん断補強筋比</translation>
    </message>
    <message>
      <source>Stirrup steel</source>
      <translation>せん断補強筋</translation>
    </message>
    <message>
      <source>Stirrups</source>
      <translation>あばら筋・帯筋</translation>
    </message>
    <message>
      <source>Storey heights</source>
      <translation>階高</translation>
    </message>
    <message>
      <source>Strain</source>
      <translation>ひずみ度</translation>
    </message>
    <message>
      <source>Stress</source>
      <translation>応力度</translation>
    </message>
    <message>
      <source>Stress in stirrups that carry all the shear</source>
      <translation>せん断力をすべて負担する肋鉄筋の応力度</translation>
    </message>
    <message>
      <source>Sum</source>
      <translation>合計</translation>
    </message>
    <message>
      <source>Support</source>
      <translation>支点</translation>
    </message>
    <message>
      <source>Swap start and end. The section's top face is on the left, walking from start to end.</source>
      <translation>始端と終端を入れ替えます。始端から終端に向かって左側が断面の上端です。</translation>
    </message>
    <message>
      <source>Tabulated stress of the grade</source>
      <translation>鉄筋の種類ごとの表の値</translation>
    </message>
    <message>
      <source>Tee</source>
      <translation>T 形</translation>
    </message>
    <message>
      <source>Tee, circle and box sections</source>
      <translation>T 形・円形・箱形の断面</translation>
    </message>
    <message>
      <source>Temperature</source>
      <translation>温度</translation>
    </message>
    <message>
      <source>Term</source>
      <translation>期間</translation>
    </message>
    <message>
      <source>The JSON is broken at line {line}, column {column}, near: {near}</source>
      <translation>JSON の {line} 行 {column} 桁が壊れています。付近: {near}</translation>
    </message>
    <message>
      <source>The bars ({steel}) would fill the whole section ({concrete}).</source>
      <translation>鉄筋 ({steel}) が断面全体 ({concrete}) を超えます。</translation>
    </message>
    <message>
      <source>The brackets are nested far too deeply for a project.</source>
      <translation>括弧の入れ子が深すぎ、プロジェクトとして読めません。</translation>
    </message>
    <message>
      <source>The file cannot be read: {reason}.</source>
      <translation>ファイルを読めません: {reason}。</translation>
    </message>
    <message>
      <source>The file cannot be written: {reason}.</source>
      <translation>ファイルに書き込めません: {reason}。</translation>
    </message>
    <message>
      <source>The file has format {found}, but this version reads format {known}. A newer RC Studio may open it.</source>
      <translation>このファイルの形式は {found} ですが、この版が読めるのは形式 {known} です。新しい RC Studio なら開けるかもしれません。</translation>
    </message>
    <message>
      <source>The file is empty.</source>
      <translation>ファイルが空です。</translation>
    </message>
    <message>
      <source>The file is not text in UTF-8, UTF-16, Shift_JIS or EUC-JP. Save it as UTF-8.</source>
      <translation>UTF-8、UTF-16、Shift_JIS、EUC-JP のいずれのテキストでもありません。UTF-8 で保存してください。</translation>
    </message>
    <message>
      <source>The flange thickness t must be less than the depth D.</source>
      <translation>フランジ厚 t はせい D より小さくしてください。</translation>
    </message>
    <message>
      <source>The flange width B is less than the web width b.</source>
      <translation>フランジ幅 B がウェブ幅 b より小さくなっています。</translation>
    </message>
    <message>
      <source>The frame has no members yet.</source>
      <translation>架構にまだ部材がありません。</translation>
    </message>
    <message>
      <source>The frame has no supports. These nodes can move: {nodes}.</source>
      <translation>架構に支点がありません。動く節点: {nodes}</translation>
    </message>
    <message>
      <source>The frame is too close to a mechanism for its forces to be trusted.</source>
      <translation>架構が不安定に近すぎ、応力を信頼できません。</translation>
    </message>
    <message>
      <source>The frame is unstable. These nodes can move: {nodes}.</source>
      <translation>架構が不安定です。動く節点: {nodes}</translation>
    </message>
    <message>
      <source>The key "format" is missing, so this is not an RC Studio project.</source>
      <translation>キー「format」がないため、RC Studio のプロジェクトではありません。</translation>
    </message>
    <message>
      <source>The key "{key}" is missing.</source>
      <translation>キー「{key}」がありません。</translation>
    </message>
    <message>
      <source>The key "{key}" is repeated.</source>
      <translation>キー「{key}」が重複しています。</translation>
    </message>
    <message>
      <source>The list may hold up to {count} lengths.</source>
      <translation>長さは {count} 個までです。</translation>
    </message>
    <message>
      <source>The load at {at} is beyond the end of member "{name}", which is {length} long.</source>
      <translation>位置 {at} の荷重が、部材「{name}」(長さ {length}) の端を越えています。</translation>
    </message>
    <message>
      <source>The load on member "{name}" must start before it ends.</source>
      <translation>部材「{name}」の荷重は、開始位置を終了位置より手前にしてください。</translation>
    </message>
    <message>
      <source>The member has no length: {a} and {b} are at one place.</source>
      <translation>{a} と {b} が同じ位置にあり、部材の長さが 0 です。</translation>
    </message>
    <message>
      <source>The name "{name}" is already in use.</source>
      <translation>名前「{name}」はすでに使われています。</translation>
    </message>
    <message>
      <source>The outline crosses itself or encloses no area.</source>
      <translation>外形が自己交差しているか、面積がありません。</translation>
    </message>
    <message>
      <source>The outline must be between 1 mm and 100 m across.</source>
      <translation>外形の大きさは 1 mm～100 m にしてください。</translation>
    </message>
    <message>
      <source>The picture is on the clipboard.</source>
      <translation>画像をクリップボードにコピーしました。</translation>
    </message>
    <message>
      <source>The same end is hinged twice.</source>
      <translation>同じ材端のピン接合が重複しています。</translation>
    </message>
    <message>
      <source>The table of n ends at Fc = 60 N/mm². Enter n.</source>
      <translation>n の表は Fc = 60 N/mm² までです。n を入力してください。</translation>
    </message>
    <message>
      <source>The text holds a broken character.</source>
      <translation>文字列に壊れた文字があります。</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>テーマ</translation>
    </message>
    <message>
      <source>There are no bars in the tension half, so there is no effective depth.</source>
      <translation>引張側の半分に鉄筋がなく、有効せいが定まりません。</translation>
    </message>
    <message>
      <source>There is no frame "{name}".</source>
      <translation>架構「{name}」がありません。</translation>
    </message>
    <message>
      <source>There is no load case "{name}".</source>
      <translation>荷重ケース「{name}」がありません。</translation>
    </message>
    <message>
      <source>There is no load case yet.</source>
      <translation>荷重ケースがまだありません。</translation>
    </message>
    <message>
      <source>There is no member "{name}".</source>
      <translation>部材「{name}」がありません。</translation>
    </message>
    <message>
      <source>There is no node "{name}".</source>
      <translation>節点「{name}」がありません。</translation>
    </message>
    <message>
      <source>There is no room for another layer.</source>
      <translation>これ以上段を入れる余地がありません。</translation>
    </message>
    <message>
      <source>There is no section "{name}".</source>
      <translation>断面「{name}」がありません。</translation>
    </message>
    <message>
      <source>This rule applies to rectangles and tees only.</source>
      <translation>この式は長方形と T 形にだけ適用できます。</translation>
    </message>
    <message>
      <source>Three-storey office frame</source>
      <translation>3 階建て事務所のラーメン</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>表題</translation>
    </message>
    <message>
      <source>Tool Bar</source>
      <translation>ツールバー</translation>
    </message>
    <message>
      <source>Top</source>
      <translation>上端</translation>
    </message>
    <message>
      <source>Type a length, or two values such as 3000, 1500.</source>
      <translation>長さか、3000, 1500 のように 2 つの値を入力してください。</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>元に戻す</translation>
    </message>
    <message>
      <source>Undo {step}</source>
      <translation>元に戻す: {step}</translation>
    </message>
    <message>
      <source>Unit weight of plain concrete</source>
      <translation>無筋コンクリートの単位体積重量</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>単位</translation>
    </message>
    <message>
      <source>Unknown key "{key}". Did you mean "{near}"?</source>
      <translation>不明なキー「{key}」です。「{near}」ではありませんか?</translation>
    </message>
    <message>
      <source>Unknown key "{key}". The keys are {keys}.</source>
      <translation>不明なキー「{key}」です。使えるキーは {keys} です。</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>無題</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>判定</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>幅</translation>
    </message>
    <message>
      <source>Width b</source>
      <translation>幅 b</translation>
    </message>
    <message>
      <source>Width not to scale</source>
      <translation>幅は縮尺どおりではありません</translation>
    </message>
    <message>
      <source>Wind</source>
      <translation>風荷重</translation>
    </message>
    <message>
      <source>With no shear force, α takes its least value, 1.</source>
      <translation>せん断力が 0 のため、α は最小値の 1 とします。</translation>
    </message>
    <message>
      <source>Yield strength of bars</source>
      <translation>鉄筋の降伏強度</translation>
    </message>
    <message>
      <source>Yoshida and Nagata 1931, eq. {equation}</source>
      <translation>吉田・永田 (1931) 式 {equation}</translation>
    </message>
    <message>
      <source>Young's modulus of concrete</source>
      <translation>コンクリートのヤング係数</translation>
    </message>
    <message>
      <source>Zoom In</source>
      <translation>拡大</translation>
    </message>
    <message>
      <source>Zoom Out</source>
      <translation>縮小</translation>
    </message>
    <message>
      <source>a force</source>
      <translation>力</translation>
    </message>
    <message>
      <source>a length</source>
      <translation>長さ</translation>
    </message>
    <message>
      <source>a list in square brackets</source>
      <translation>角括弧で囲んだリスト</translation>
    </message>
    <message>
      <source>a list of {count} values</source>
      <translation>{count} 個の値のリスト</translation>
    </message>
    <message>
      <source>a list of {least} to {most} values</source>
      <translation>{least}～{most} 個の値のリスト</translation>
    </message>
    <message>
      <source>a load per area</source>
      <translation>単位面積あたりの荷重</translation>
    </message>
    <message>
      <source>a load per length</source>
      <translation>単位長さあたりの荷重</translation>
    </message>
    <message>
      <source>a moment</source>
      <translation>モーメント</translation>
    </message>
    <message>
      <source>a plain number</source>
      <translation>単位のない数</translation>
    </message>
    <message>
      <source>a second moment of area</source>
      <translation>断面二次モーメント</translation>
    </message>
    <message>
      <source>a stress</source>
      <translation>応力度</translation>
    </message>
    <message>
      <source>a temperature</source>
      <translation>温度</translation>
    </message>
    <message>
      <source>a unit weight</source>
      <translation>単位体積重量</translation>
    </message>
    <message>
      <source>an angle</source>
      <translation>角度</translation>
    </message>
    <message>
      <source>an area</source>
      <translation>面積</translation>
    </message>
    <message>
      <source>at depth</source>
      <translation>深さ</translation>
    </message>
    <message>
      <source>dx, right</source>
      <translation>dx (右向き)</translation>
    </message>
    <message>
      <source>dy, up</source>
      <translation>dy (上向き)</translation>
    </message>
    <message>
      <source>fc, long term</source>
      <translation>長期 fc</translation>
    </message>
    <message>
      <source>ft, long term</source>
      <translation>長期 ft</translation>
    </message>
    <message>
      <source>it is a folder</source>
      <translation>フォルダーです</translation>
    </message>
    <message>
      <source>it is protected, or in use by another program</source>
      <translation>保護されているか、他のプログラムが使用中です</translation>
    </message>
    <message>
      <source>keys and values in braces</source>
      <translation>波括弧で囲んだキーと値</translation>
    </message>
    <message>
      <source>n = 15, with the allowable stresses of the 1926 road rules.</source>
      <translation>n = 15 とし、1926 年の道路構造に関する細則案の許容応力度を用います。</translation>
    </message>
    <message>
      <source>one of {options}</source>
      <translation>{options} のいずれか</translation>
    </message>
    <message>
      <source>same</source>
      <translation>同じ</translation>
    </message>
    <message>
      <source>text in quotes</source>
      <translation>引用符で囲んだ文字列</translation>
    </message>
    <message>
      <source>the disk is full</source>
      <translation>ディスクがいっぱいです</translation>
    </message>
    <message>
      <source>the member's end</source>
      <translation>部材の終端</translation>
    </message>
    <message>
      <source>there is no such file or folder</source>
      <translation>ファイルまたはフォルダーがありません</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true か false</translation>
    </message>
    <message>
      <source>various</source>
      <translation>複数の値</translation>
    </message>
    <message>
      <source>w at its end</source>
      <translation>終了位置の w</translation>
    </message>
    <message>
      <source>{count} bars do not fit side by side in a width of {width}.</source>
      <translation>{count} 本の鉄筋は幅 {width} に並びません。</translation>
    </message>
    <message>
      <source>{count} members</source>
      <translation>部材 {count} 本</translation>
    </message>
    <message>
      <source>{count} nodes</source>
      <translation>節点 {count} 個</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} ほか {count} 個</translation>
    </message>
    <message>
      <source>{name} already exists. Replace it?</source>
      <translation>{name} はすでにあります。置き換えますか?</translation>
    </message>
    <message>
      <source>{name} cannot be opened.</source>
      <translation>{name} を開けません。</translation>
    </message>
    <message>
      <source>{name} was not saved.</source>
      <translation>{name} は保存されませんでした。</translation>
    </message>
    <message>
      <source>{symbol} end</source>
      <translation>{symbol} 終端</translation>
    </message>
    <message>
      <source>{symbol} start</source>
      <translation>{symbol} 始端</translation>
    </message>
    <message>
      <source>{unit}; bars ÷ {n}</source>
      <translation>{unit} (鉄筋 1/{n})</translation>
    </message>
    <message>
      <source>{value} is too large: the most is {limit}.</source>
      <translation>{value} は大きすぎます。最大は {limit} です。</translation>
    </message>
    <message>
      <source>{value} is too small: the least is {limit}.</source>
      <translation>{value} は小さすぎます。最小は {limit} です。</translation>
    </message>
  </context>
</TS>
