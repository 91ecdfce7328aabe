<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja">
  <context>
    <name>rcstudio</name>
    <message>
      <source>"{heading}" gives the same quantity as column {other}. Remove one of them.</source>
      <translation>「{heading}」は {other} 列と同じ量です。どちらかを削除してください。</translation>
    </message>
    <message>
      <source>"{heading}" may be {symbol}. Head it {symbol} if it is, or else remove it.</source>
      <translation>「{heading}」は {symbol} かもしれません。そうであれば見出しを {symbol} にし、違えば列を削除してください。</translation>
    </message>
    <message>
      <source>"{name}" is the name of a generated case. Rename your own.</source>
      <translation>「{name}」は自動生成される荷重ケースの名前です。自分のケースの名前を変えてください。</translation>
    </message>
    <message>
      <source>"{part}" in the heading is not a unit of {symbol}, or a known sign convention.</source>
      <translation>見出しの「{part}」は {symbol} の単位でも、既知の符号の約束でもありません。</translation>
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
      <source>"{text}" is not a bar, such as D25 or φ22.</source>
      <translation>「{text}」は鉄筋の呼び名ではありません（例: D25、φ22）。</translation>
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
      <source>"{text}" is not a point. Write each as (x, y).</source>
      <translation>「{text}」は点として読めません。各点を (x, y) と書いてください。</translation>
    </message>
    <message>
      <source>"{text}" is not a term. Write long, short or earthquake.</source>
      <translation>「{text}」は長期・短期の区分として読めません。長期、短期、地震時のいずれかを書いてください。</translation>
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
      <source>"{text}" leaves the unit of {symbol} in doubt. State it once, in the heading of that column.</source>
      <translation>「{text}」からは {symbol} の単位が定まりません。その列の見出しに一度だけ書いてください。</translation>
    </message>
    <message>
      <source>"{text}" may scale the numbers. Give them in a plain unit.</source>
      <translation>「{text}」は数値の倍率かもしれません。倍率のない単位で書いてください。</translation>
    </message>
    <message>
      <source>"{text}" states another sign convention. N is positive in compression, unless its heading says "(tension +)", and M when it compresses the top face.</source>
      <translation>「{text}」は別の符号の約束です。N は見出しに「(引張正)」がなければ圧縮が正、M は上縁圧縮が正です。</translation>
    </message>
    <message>
      <source>"{text}": a round bar is from 1 to 100 mm thick.</source>
      <translation>「{text}」: 丸鋼の径は 1～100 mm です。</translation>
    </message>
    <message>
      <source>"{text}": give bars of one size, such as 6-D25.</source>
      <translation>「{text}」: 鉄筋は1種類の径で入力してください（例: 6-D25）。</translation>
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
      <source>&amp;Teach</source>
      <translation>授業(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>表示(&amp;V)</translation>
    </message>
    <message>
      <source>0.02 s for each metre of height.</source>
      <translation>高さ 1 m につき 0.02 秒。</translation>
    </message>
    <message>
      <source>1 for a flat surface, and 0.5 to 0.67 for a round one.</source>
      <translation>平面は 1、円筒面は 0.5〜0.67 です。</translation>
    </message>
    <message>
      <source>1 over the storey's drift angle</source>
      <translation>層間変形角の逆数</translation>
    </message>
    <message>
      <source>1926 road rules, art. {article}</source>
      <translation>道路構造に関する細則案 (1926) 第{article}条</translation>
    </message>
    <message>
      <source>1926: road bridges</source>
      <translation>1926年: 道路橋</translation>
    </message>
    <message>
      <source>1926: steel members</source>
      <translation>1926年: 鋼部材</translation>
    </message>
    <message>
      <source>1931 (pre-war)</source>
      <translation>1931 年 (戦前)</translation>
    </message>
    <message>
      <source>1931: T-beams</source>
      <translation>1931：T形梁</translation>
    </message>
    <message>
      <source>1931: allowable stresses</source>
      <translation>1931：許容応力度</translation>
    </message>
    <message>
      <source>1931: columns and eccentric thrust</source>
      <translation>1931：柱と偏心軸圧力</translation>
    </message>
    <message>
      <source>1931: loads</source>
      <translation>1931：荷重</translation>
    </message>
    <message>
      <source>1931: railway bridges</source>
      <translation>1931年: 鉄道橋</translation>
    </message>
    <message>
      <source>1931: rectangular beams</source>
      <translation>1931：長方形梁</translation>
    </message>
    <message>
      <source>1931: shear and bond</source>
      <translation>1931：せん断と付着</translation>
    </message>
    <message>
      <source>1: hard</source>
      <translation>第1種（硬質）</translation>
    </message>
    <message>
      <source>1: streets</source>
      <translation>一等橋（街路）</translation>
    </message>
    <message>
      <source>2: national roads</source>
      <translation>二等橋（国道）</translation>
    </message>
    <message>
      <source>2: ordinary</source>
      <translation>第2種（普通）</translation>
    </message>
    <message>
      <source>3: prefectural roads</source>
      <translation>三等橋（府県道）</translation>
    </message>
    <message>
      <source>3: soft</source>
      <translation>第3種（軟弱）</translation>
    </message>
    <message>
      <source>400 kgf/m, and 15 more for every 10 m beyond 50 m.</source>
      <translation>400 kgf/m。径間が50 mを超えると10 mごとに15を加えます。</translation>
    </message>
    <message>
      <source>A T</source>
      <translation>T形接合部</translation>
    </message>
    <message>
      <source>A T on its side</source>
      <translation>ト形接合部</translation>
    </message>
    <message>
      <source>A bar carries n = {n} times the stress line.</source>
      <translation>鉄筋の応力度は、応力直線の n = {n} 倍です。</translation>
    </message>
    <message>
      <source>A beam's share of the columns' moments</source>
      <translation>柱のモーメントの梁への分配</translation>
    </message>
    <message>
      <source>A column may not crack in shear under a long-term load.</source>
      <translation>柱では、長期荷重によるせん断ひび割れを許容しません。</translation>
    </message>
    <message>
      <source>A column's safety check takes α = 1.</source>
      <translation>柱の安全性の検討では α = 1 とします。</translation>
    </message>
    <message>
      <source>A column's share of the storey shear</source>
      <translation>柱の負担せん断力</translation>
    </message>
    <message>
      <source>A cross</source>
      <translation>十字形接合部</translation>
    </message>
    <message>
      <source>A cross beam between two spans, each of which takes half of it:</source>
      <translation>2つのスパンの間の直交梁（各スパンが半分ずつ負担）：</translation>
    </message>
    <message>
      <source>A cross beam, from this span:</source>
      <translation>直交梁（このスパンの負担分）:</translation>
    </message>
    <message>
      <source>A date is no value of a project.</source>
      <translation>日付はプロジェクトの値には使えません。</translation>
    </message>
    <message>
      <source>A file may be up to 20 MB, and this is larger.</source>
      <translation>ファイルの上限は 20 MB ですが、これを超えています。</translation>
    </message>
    <message>
      <source>A finish needs either "material" and "thickness", or else "load".</source>
      <translation>仕上げには「material」と「thickness」、または「load」のどちらかが必要です。</translation>
    </message>
    <message>
      <source>A girder must be a tee or a rectangle, and a strip of slab a rectangle.</source>
      <translation>主桁はT形または長方形、版の帯は長方形にしてください。</translation>
    </message>
    <message>
      <source>A haunch is straight, up to {length} long and {times} times as deep as the slab. Without haunches, the small one that he allows at the ends is not counted.</source>
      <translation>ハンチは直線で、長さ {length} まで、せいは版の {times} 倍までとします。ハンチなしの場合、後藤が端部に認める小さなハンチは算入しません。</translation>
    </message>
    <message>
      <source>A joint or a member in equilibrium</source>
      <translation>節点または部材の力の釣合い</translation>
    </message>
    <message>
      <source>A layer needs either "bars" or "area", and not both.</source>
      <translation>段には「bars」か「area」のどちらか一方が必要です。</translation>
    </message>
    <message>
      <source>A member that fails in shear or bond first is FD. A column takes the worst rank of itself and the members that hinge at its ends, and τu is taken over bj: both are unconfirmed, the safer readings.</source>
      <translation>せん断破壊または付着破壊が先行する部材はFDとします。柱の種別は、自身と、その両端でヒンジとなる部材のうち最下位のものとし、τu は bj で除して求めます。いずれも未確認で、安全側の解釈です。</translation>
    </message>
    <message>
      <source>A moment that reverses as a vehicle passes gains half of the smaller extreme. Otherwise a dead load that relieves counts two thirds.</source>
      <translation>車両の通過で正負が交番するモーメントには、小さい方の極値の1/2を加算します。それ以外で死荷重が有利に働くときは、その2/3を有効とします。</translation>
    </message>
    <message>
      <source>A name cannot be empty.</source>
      <translation>名前は空にできません。</translation>
    </message>
    <message>
      <source>A negative result means that the bars govern at any ratio.</source>
      <translation>結果が負のときは、鉄筋比によらず鉄筋で決まります。</translation>
    </message>
    <message>
      <source>A new one starts as a copy of the case or combination shown.</source>
      <translation>新しい組合せは、表示中のケースまたは組合せの複製から始まります。</translation>
    </message>
    <message>
      <source>A plain area takes the allowable stress of bars up to D25.</source>
      <translation>断面積で入力した鉄筋には D25 以下の許容応力度を用います。</translation>
    </message>
    <message>
      <source>A pushover is made for up to {count} members.</source>
      <translation>増分解析ができるのは {count} 部材までです。</translation>
    </message>
    <message>
      <source>A ring has bars of one size, such as 12-D25.</source>
      <translation>円形配筋は 12-D25 のように1種類の径で指定してください。</translation>
    </message>
    <message>
      <source>A ring needs at least three bars.</source>
      <translation>円形配筋には3本以上必要です。</translation>
    </message>
    <message>
      <source>A secondary beam:</source>
      <translation>小梁:</translation>
    </message>
    <message>
      <source>A section for each floor's beams and each storey's columns, from the spans. It replaces their bars.</source>
      <translation>スパンから、各階の梁と各層の柱の断面を仮定します。配筋も置き換わります。</translation>
    </message>
    <message>
      <source>A section that is in no frame fails a check.</source>
      <translation>どの架構にも使われていない断面に、検定を満たさないものがあります。</translation>
    </message>
    <message>
      <source>A slab or a leg is given as a strip, usually 1 m wide.</source>
      <translation>版と脚は帯（通常は幅1 m）の断面で与えます。</translation>
    </message>
    <message>
      <source>A strip 1 m wide is solved as a frame, with its whole thicknesses, its own weight and axial force, and checked on the 1931 basis. All bars run through.</source>
      <translation>幅1 mの帯を、全厚・自重・軸力を考慮した架構として解き、1931年の規準で検定します。鉄筋はすべて通し筋です。</translation>
    </message>
    <message>
      <source>A strip across the bridge is continuous over knife edges at the girders' centre lines.</source>
      <translation>橋軸直角方向の帯を、主桁中心を支点とする連続梁として解きます。</translation>
    </message>
    <message>
      <source>A strip of the slab</source>
      <translation>版の帯</translation>
    </message>
    <message>
      <source>A support can lift off under the live load. It is taken as held down.</source>
      <translation>活荷重で支点が浮き上がるおそれがあります。浮き上がらないものとして計算しています。</translation>
    </message>
    <message>
      <source>A term cannot head a group of rows. Give each row its term, in a column headed Term.</source>
      <translation>長期・短期を行のまとまりの見出しにはできません。「長期・短期」の列を設け、各行に書いてください。</translation>
    </message>
    <message>
      <source>A thrust inside a singly reinforced rectangle</source>
      <translation>断面内に偏心軸圧力を受ける単筋長方形断面</translation>
    </message>
    <message>
      <source>A wheel has half of its axle's load, so the vehicles' share is half the sum of these.</source>
      <translation>輪荷重は軸重の半分なので、車両の分担率は次の値の和の半分です。</translation>
    </message>
    <message>
      <source>A: the slab</source>
      <translation>A: 水平版</translation>
    </message>
    <message>
      <source>AIJ (present day)</source>
      <translation>RC 規準 (現行)</translation>
    </message>
    <message>
      <source>AIJ standard, from a public restatement</source>
      <translation>建築学会規準（公開の解説資料による）</translation>
    </message>
    <message>
      <source>About RC Studio</source>
      <translation>RC Studio について</translation>
    </message>
    <message>
      <source>About the origin</source>
      <translation>原点まわり</translation>
    </message>
    <message>
      <source>About {count} pixels wide</source>
      <translation>幅 約 {count} ピクセル</translation>
    </message>
    <message>
      <source>Abscissa of the column chart</source>
      <translation>柱の算定図表の横軸</translation>
    </message>
    <message>
      <source>Across each span</source>
      <translation>各スパンに直交する本数</translation>
    </message>
    <message>
      <source>Across the bridge</source>
      <translation>橋軸直角方向の位置</translation>
    </message>
    <message>
      <source>Acting</source>
      <translation>作用する力</translation>
    </message>
    <message>
      <source>Action</source>
      <translation>設計応力</translation>
    </message>
    <message>
      <source>Actions added: {count}</source>
      <translation>追加した設計応力：{count} 件</translation>
    </message>
    <message>
      <source>Actions with no name were named {names}.</source>
      <translation>名前のない設計応力を {names} としました。</translation>
    </message>
    <message>
      <source>Add Action</source>
      <translation>設計応力の追加</translation>
    </message>
    <message>
      <source>Add Bridge</source>
      <translation>橋の追加</translation>
    </message>
    <message>
      <source>Add Combination</source>
      <translation>組合せの追加</translation>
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
      <source>Add Portal</source>
      <translation>門形ラーメンの追加</translation>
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
      <source>Add a layer of bars, and this gives the area that it needs.</source>
      <translation>主筋を1段追加すると、その必要断面積を求めます。</translation>
    </message>
    <message>
      <source>Add a load per area</source>
      <translation>単位面積あたりの荷重を追加</translation>
    </message>
    <message>
      <source>Add a material from the table of unit weights</source>
      <translation>単位重量表から材料を追加</translation>
    </message>
    <message>
      <source>Add main bars there, or make the section larger.</source>
      <translation>その位置の主筋を増やすか、断面を大きくしてください。</translation>
    </message>
    <message>
      <source>Add main bars where the hinges form, or improve the members' ranks.</source>
      <translation>ヒンジ位置の主筋を増やすか、部材種別を改善してください。</translation>
    </message>
    <message>
      <source>Add main bars.</source>
      <translation>主筋を増やしてください。</translation>
    </message>
    <message>
      <source>Add side bars.</source>
      <translation>腹筋を増やしてください。</translation>
    </message>
    <message>
      <source>Add tension bars.</source>
      <translation>引張鉄筋を増やしてください。</translation>
    </message>
    <message>
      <source>Add to this project</source>
      <translation>このプロジェクトに追加</translation>
    </message>
    <message>
      <source>Adds these forces to the section as an action. They are those of the case or combination shown.</source>
      <translation>この応力を設計応力として断面に追加します。表示中のケースまたは組合せの応力です。</translation>
    </message>
    <message>
      <source>Against 1/200</source>
      <translation>1/200 との比較</translation>
    </message>
    <message>
      <source>Against the optimum</source>
      <translation>最適解との差</translation>
    </message>
    <message>
      <source>Aggregate</source>
      <translation>粗骨材寸法</translation>
    </message>
    <message>
      <source>All Tables as CSV…</source>
      <translation>すべての表を CSV に…</translation>
    </message>
    <message>
      <source>All Tables as xlsx…</source>
      <translation>すべての表を xlsx に…</translation>
    </message>
    <message>
      <source>All but the first are this program's extension, not Gotō's.</source>
      <translation>1つ目以外は本プログラムの拡張で、後藤によるものではありません。</translation>
    </message>
    <message>
      <source>All but the roof</source>
      <translation>屋根以外のすべて</translation>
    </message>
    <message>
      <source>All columns</source>
      <translation>すべての柱</translation>
    </message>
    <message>
      <source>All dead and live cases</source>
      <translation>固定・積載の全ケース</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>すべてのファイル</translation>
    </message>
    <message>
      <source>All working</source>
      <translation>すべての計算過程</translation>
    </message>
    <message>
      <source>Allowable and ultimate shear, and the stirrups needed</source>
      <translation>許容せん断力、せん断終局強度、必要な補強筋</translation>
    </message>
    <message>
      <source>Allowable bearing pressure</source>
      <translation>許容地耐力度</translation>
    </message>
    <message>
      <source>Allowable bond stress</source>
      <translation>許容付着応力度</translation>
    </message>
    <message>
      <source>Allowable compression of concrete</source>
      <translation>コンクリートの許容圧縮応力度</translation>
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
      <source>Allowable load on a steel roller</source>
      <translation>鋼ローラーの許容荷重</translation>
    </message>
    <message>
      <source>Allowable moment at this N: the largest at which no stress passes its limit</source>
      <translation>この N での許容曲げモーメント（どの応力度も許容値を超えない最大値）</translation>
    </message>
    <message>
      <source>Allowable shear</source>
      <translation>許容せん断力</translation>
    </message>
    <message>
      <source>Allowable shear by diagonal tension</source>
      <translation>斜張力理論による許容せん断力</translation>
    </message>
    <message>
      <source>Allowable shear of a joint</source>
      <translation>接合部の許容せん断力</translation>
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
      <source>Allowable shear, long term, cracks allowed</source>
      <translation>長期許容せん断力（ひび割れを許容）</translation>
    </message>
    <message>
      <source>Allowable shear, long term, no shear cracks</source>
      <translation>長期許容せん断力 (ひび割れを許容しない)</translation>
    </message>
    <message>
      <source>Allowable shear, short term, damage control</source>
      <translation>短期許容せん断力（損傷制御）</translation>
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
      <source>Allowable stress of a compression flange</source>
      <translation>圧縮フランジの許容応力度</translation>
    </message>
    <message>
      <source>Allowable stress of a steel strut</source>
      <translation>鋼圧縮材の許容応力度</translation>
    </message>
    <message>
      <source>Allowable stress of bars</source>
      <translation>鉄筋の許容応力度</translation>
    </message>
    <message>
      <source>Allowable stress of main bars</source>
      <translation>主筋の許容応力度</translation>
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
      <source>Allowable stress of {grade}, short term: its yield strength</source>
      <translation>{grade} の短期許容応力度（降伏点）</translation>
    </message>
    <message>
      <source>Allowable stress with wind, braking or temperature</source>
      <translation>風・制動・温度を考えるときの許容応力度</translation>
    </message>
    <message>
      <source>Allowable stresses</source>
      <translation>許容応力度</translation>
    </message>
    <message>
      <source>Allowable stresses and n follow from Fc and the bar grade, for the long and the short term.</source>
      <translation>長期・短期の許容応力度と n を、Fc と鉄筋の種類から定めます。</translation>
    </message>
    <message>
      <source>Allowable stresses follow the AIJ standard for reinforced concrete as Murakami's textbook gives it, and loads the Building Standard Law. Each step of the working names its source.</source>
      <translation>許容応力度は村上の教科書による日本建築学会 鉄筋コンクリート構造計算規準、荷重は建築基準法によります。計算過程の各行に出典を示します。</translation>
    </message>
    <message>
      <source>Allowable stresses of steel, 1926</source>
      <translation>鋼材の許容応力度（1926年）</translation>
    </message>
    <message>
      <source>Allowable stresses rise by 25 % in the short term, and by 60 % under dead load and earthquake alone.</source>
      <translation>許容応力度は、短期で 25 %、死荷重と地震だけの場合に 60 % 割り増します。</translation>
    </message>
    <message>
      <source>Allowable stresses: {term}</source>
      <translation>許容応力度：{term}</translation>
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
      <source>Along the curve</source>
      <translation>曲線上の位置</translation>
    </message>
    <message>
      <source>Along the deck</source>
      <translation>橋面に沿った位置</translation>
    </message>
    <message>
      <source>Along the floor's free edges</source>
      <translation>床の外周に沿って</translation>
    </message>
    <message>
      <source>Along the outermost cross beams</source>
      <translation>両端の直交梁に沿って</translation>
    </message>
    <message>
      <source>An L</source>
      <translation>L形接合部</translation>
    </message>
    <message>
      <source>An envelope has no shape</source>
      <translation>包絡には変形図がありません</translation>
    </message>
    <message>
      <source>An outline or a hole needs at least three points.</source>
      <translation>外形にも孔にも3点以上必要です。</translation>
    </message>
    <message>
      <source>Anchorage</source>
      <translation>定着</translation>
    </message>
    <message>
      <source>Anchorage length</source>
      <translation>必要定着長さ</translation>
    </message>
    <message>
      <source>Any other member takes its whole bending stress.</source>
      <translation>その他の部材では曲げ応力度の全量を加算します。</translation>
    </message>
    <message>
      <source>Apparent modulus after creep</source>
      <translation>クリープ後の見かけのヤング係数</translation>
    </message>
    <message>
      <source>Apply D = {depth} with bars</source>
      <translation>D = {depth} で配筋</translation>
    </message>
    <message>
      <source>Apply Design</source>
      <translation>算定結果の適用</translation>
    </message>
    <message>
      <source>Apply Fe = {area} as bars</source>
      <translation>Fe = {area} で配筋</translation>
    </message>
    <message>
      <source>Apply as a ring of bars</source>
      <translation>円形に配筋</translation>
    </message>
    <message>
      <source>Apply as bars</source>
      <translation>配筋に適用</translation>
    </message>
    <message>
      <source>Apply p′</source>
      <translation>p′ を適用</translation>
    </message>
    <message>
      <source>Apply side bars {count}-D10</source>
      <translation>腹筋 {count}-D10 を適用</translation>
    </message>
    <message>
      <source>Apply spacing {s}</source>
      <translation>間隔 {s} を適用</translation>
    </message>
    <message>
      <source>Arakawa</source>
      <translation>荒川式</translation>
    </message>
    <message>
      <source>Arakawa's formulas</source>
      <translation>荒川式</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>断面積</translation>
    </message>
    <message>
      <source>Area of all the main bars</source>
      <translation>主筋の全断面積</translation>
    </message>
    <message>
      <source>Area of one bar</source>
      <translation>鉄筋1本の断面積</translation>
    </message>
    <message>
      <source>Area of one set of stirrups</source>
      <translation>1 組のせん断補強筋の断面積</translation>
    </message>
    <message>
      <source>Area of the bars bent up</source>
      <translation>折曲げ筋の断面積</translation>
    </message>
    <message>
      <source>Area of the bars that are cut off</source>
      <translation>カットオフ筋の断面積</translation>
    </message>
    <message>
      <source>Area of the bearing</source>
      <translation>支承面積</translation>
    </message>
    <message>
      <source>Area of the compression bars</source>
      <translation>圧縮鉄筋の断面積</translation>
    </message>
    <message>
      <source>Area of the concrete</source>
      <translation>コンクリートの断面積</translation>
    </message>
    <message>
      <source>Area of the girder beneath the slab</source>
      <translation>床版より下の桁の断面積</translation>
    </message>
    <message>
      <source>Area of the line beneath that</source>
      <translation>後続荷重の範囲の影響線面積</translation>
    </message>
    <message>
      <source>Area of the line beneath them</source>
      <translation>車両の占有範囲の影響線面積</translation>
    </message>
    <message>
      <source>Area of the line where it is negative</source>
      <translation>影響線の負の面積</translation>
    </message>
    <message>
      <source>Area of the line where it is positive</source>
      <translation>影響線の正の面積</translation>
    </message>
    <message>
      <source>Area of the tension bars</source>
      <translation>引張鉄筋の断面積</translation>
    </message>
    <message>
      <source>Area shared with the slab</source>
      <translation>スラブと重なる断面積</translation>
    </message>
    <message>
      <source>As Its Class</source>
      <translation>等級の標準に戻す</translation>
    </message>
    <message>
      <source>As a Calculation Sheet</source>
      <translation>計算書の形式で表示</translation>
    </message>
    <message>
      <source>As and A′s for this size</source>
      <translation>この寸法での As と A′s</translation>
    </message>
    <message>
      <source>As built</source>
      <translation>実施設計</translation>
    </message>
    <message>
      <source>As entered</source>
      <translation>入力値</translation>
    </message>
    <message>
      <source>As for this size, web ignored</source>
      <translation>この寸法での As（腹部圧縮を無視）</translation>
    </message>
    <message>
      <source>As found above</source>
      <translation>既出の値</translation>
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
      <source>As the hoops</source>
      <translation>帯筋と同じ</translation>
    </message>
    <message>
      <source>Asphalt</source>
      <translation>アスファルト</translation>
    </message>
    <message>
      <source>Assembly room, fixed seats</source>
      <translation>客席・集会室（固定席）</translation>
    </message>
    <message>
      <source>Assembly room, other</source>
      <translation>客席・集会室（その他）</translation>
    </message>
    <message>
      <source>Assign Section</source>
      <translation>断面の割り当て</translation>
    </message>
    <message>
      <source>Assumed, since no source gives them: {names}.</source>
      <translation>出典がないため仮定した値: {names}。</translation>
    </message>
    <message>
      <source>At a joint the end moments balance. In a storey, those of the columns add up to −Qh.</source>
      <translation>節点では材端モーメントが釣り合います。各層では、柱の材端モーメントの和が −Qh になります。</translation>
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
      <source>At most 1, which the printed text leaves out.</source>
      <translation>1 を上限とします（原文には記載なし）。</translation>
    </message>
    <message>
      <source>At most 1/200, under C₀ = 0.2.</source>
      <translation>C₀ = 0.2 で 1/200 以下とします。</translation>
    </message>
    <message>
      <source>At most 15 in ordinary concrete.</source>
      <translation>普通コンクリートでは 15 以下とします。</translation>
    </message>
    <message>
      <source>At most νFc/2, not νFc as printed.</source>
      <translation>上限は νFc/2 です（原文は νFc）。</translation>
    </message>
    <message>
      <source>At this length</source>
      <translation>この長さで</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>自動（梁・柱）</translation>
    </message>
    <message>
      <source>Automatic Design</source>
      <translation>自動設計</translation>
    </message>
    <message>
      <source>Automatic combinations</source>
      <translation>組合せの自動生成</translation>
    </message>
    <message>
      <source>Axial deformation</source>
      <translation>軸変形</translation>
    </message>
    <message>
      <source>Axial failure</source>
      <translation>軸崩壊</translation>
    </message>
    <message>
      <source>Axial force</source>
      <translation>軸力</translation>
    </message>
    <message>
      <source>Axial force at the mechanism</source>
      <translation>崩壊機構時の軸方向力</translation>
    </message>
    <message>
      <source>Axial force, compression positive</source>
      <translation>軸方向力（圧縮が正）</translation>
    </message>
    <message>
      <source>Axial limit</source>
      <translation>軸方向力の制限</translation>
    </message>
    <message>
      <source>Axle layout</source>
      <translation>軸配置</translation>
    </message>
    <message>
      <source>Axle loads</source>
      <translation>軸重</translation>
    </message>
    <message>
      <source>Axle loads in {unit}.</source>
      <translation>軸重の単位は {unit}。</translation>
    </message>
    <message>
      <source>Axle spacings</source>
      <translation>軸距</translation>
    </message>
    <message>
      <source>B: the legs</source>
      <translation>B: 鉛直版</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>戻る</translation>
    </message>
    <message>
      <source>Backwards</source>
      <translation>負加力</translation>
    </message>
    <message>
      <source>Balanced</source>
      <translation>釣合い点</translation>
    </message>
    <message>
      <source>Balanced d</source>
      <translation>釣合いの d</translation>
    </message>
    <message>
      <source>Balanced section</source>
      <translation>釣合い断面</translation>
    </message>
    <message>
      <source>Balanced steel</source>
      <translation>釣合い鉄筋量</translation>
    </message>
    <message>
      <source>Balanced steel of a T-beam, web counted</source>
      <translation>T形梁の釣合い鉄筋量（腹部圧縮を考慮）</translation>
    </message>
    <message>
      <source>Balanced steel of a T-beam, web ignored</source>
      <translation>T形梁の釣合い鉄筋量（腹部圧縮を無視）</translation>
    </message>
    <message>
      <source>Balanced steel of a rectangle</source>
      <translation>長方形梁の釣合い鉄筋量</translation>
    </message>
    <message>
      <source>Balanced steel ratio</source>
      <translation>釣合い鉄筋比</translation>
    </message>
    <message>
      <source>Bar</source>
      <translation>鉄筋</translation>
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
      <source>Bars</source>
      <translation>配筋</translation>
    </message>
    <message>
      <source>Bars are not laid out in a column that is a polygon.</source>
      <translation>多角形の柱には自動で配筋できません。</translation>
    </message>
    <message>
      <source>Bars are spread evenly inside the stirrups, under a cover of {cover}.</source>
      <translation>主筋は、かぶり {cover} のせん断補強筋の内側に等間隔に並ぶものとします。</translation>
    </message>
    <message>
      <source>Bars at depth {depth} lie outside the concrete, which is {total} deep.</source>
      <translation>深さ {depth} の鉄筋がコンクリート (せい {total}) の外に出ます。</translation>
    </message>
    <message>
      <source>Bars at the start, at mid-span and at the end:</source>
      <translation>始端・中央・終端の配筋:</translation>
    </message>
    <message>
      <source>Bars bent up</source>
      <translation>曲げ上げる本数</translation>
    </message>
    <message>
      <source>Bars fit</source>
      <translation>鉄筋の納まり</translation>
    </message>
    <message>
      <source>Bars in a column, the corner bars shared</source>
      <translation>柱の主筋本数（隅筋は両方向に兼用）</translation>
    </message>
    <message>
      <source>Bars in the layer</source>
      <translation>その段の鉄筋本数</translation>
    </message>
    <message>
      <source>Bars of {name}</source>
      <translation>{name} の配筋</translation>
    </message>
    <message>
      <source>Bars on a side face</source>
      <translation>側面1面の本数</translation>
    </message>
    <message>
      <source>Bars on each face</source>
      <translation>上下端の主筋本数</translation>
    </message>
    <message>
      <source>Bars on the top or bottom face</source>
      <translation>上面または下面の本数</translation>
    </message>
    <message>
      <source>Bars such as 4-D25 or 3-φ22, or an area</source>
      <translation>4-D25、3-φ22 などの配筋、または断面積</translation>
    </message>
    <message>
      <source>Bars that run through</source>
      <translation>通し筋の割合</translation>
    </message>
    <message>
      <source>Bars σsa</source>
      <translation>鉄筋 σsa</translation>
    </message>
    <message>
      <source>Base shear</source>
      <translation>ベースシア</translation>
    </message>
    <message>
      <source>Basis</source>
      <translation>規準</translation>
    </message>
    <message>
      <source>Basis and assumptions</source>
      <translation>設計方針と仮定</translation>
    </message>
    <message>
      <source>Bay depth</source>
      <translation>奥行スパン</translation>
    </message>
    <message>
      <source>Bays, front and back</source>
      <translation>奥行（手前・奥）</translation>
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
      <source>Beam shears on the left less those on the right, summed from the top</source>
      <translation>左右の梁のせん断力の差を上階から合計</translation>
    </message>
    <message>
      <source>Beam {name}</source>
      <translation>梁 {name}</translation>
    </message>
    <message>
      <source>Beams</source>
      <translation>大梁</translation>
    </message>
    <message>
      <source>Beams above over kc</source>
      <translation>上の梁の剛比の和と kc の比</translation>
    </message>
    <message>
      <source>Beams at y = {height} mm</source>
      <translation>y = {height} mm の梁</translation>
    </message>
    <message>
      <source>Beams below over kc</source>
      <translation>下の梁の剛比の和と kc の比</translation>
    </message>
    <message>
      <source>Beams may crack in long-term shear</source>
      <translation>梁の長期せん断ひび割れを許容する</translation>
    </message>
    <message>
      <source>Bearing</source>
      <translation>支圧</translation>
    </message>
    <message>
      <source>Bearing area of a footing</source>
      <translation>基礎の必要底面積</translation>
    </message>
    <message>
      <source>Bearing of hand-driven rivets and turned bolts</source>
      <translation>手打ちリベット・仕上げボルトの支圧</translation>
    </message>
    <message>
      <source>Bearing of machine-driven rivets</source>
      <translation>機械打ちリベットの支圧</translation>
    </message>
    <message>
      <source>Bearing of pins</source>
      <translation>ピンの支圧</translation>
    </message>
    <message>
      <source>Bearing stress</source>
      <translation>支圧応力度</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>変更前</translation>
    </message>
    <message>
      <source>Behind the first axle</source>
      <translation>第1軸からの距離</translation>
    </message>
    <message>
      <source>Below: the share that {name} takes of a load, by where the load stands</source>
      <translation>下の図: 荷重の位置と {name} の分担率</translation>
    </message>
    <message>
      <source>Bending</source>
      <translation>曲げ</translation>
    </message>
    <message>
      <source>Bending about the other axis</source>
      <translation>直交軸まわりの曲げ</translation>
    </message>
    <message>
      <source>Bending and axial force</source>
      <translation>曲げと軸力</translation>
    </message>
    <message>
      <source>Bending and main bars</source>
      <translation>曲げと主筋</translation>
    </message>
    <message>
      <source>Bending moment</source>
      <translation>曲げモーメント</translation>
    </message>
    <message>
      <source>Bending of pins</source>
      <translation>ピンの曲げ</translation>
    </message>
    <message>
      <source>Bending stress as a simple beam</source>
      <translation>単純梁としての曲げ応力度</translation>
    </message>
    <message>
      <source>Bent-up bars</source>
      <translation>折曲げ筋</translation>
    </message>
    <message>
      <source>Bent-up bars for the shear that the stirrups leave</source>
      <translation>あばら筋の残りのせん断力に対する折曲げ筋</translation>
    </message>
    <message>
      <source>Beside the exact answer</source>
      <translation>精算値との比較</translation>
    </message>
    <message>
      <source>Beyond</source>
      <translation>超過</translation>
    </message>
    <message>
      <source>Beyond the 1926 rules</source>
      <translation>1926年細則の範囲外</translation>
    </message>
    <message>
      <source>Bituminous paving</source>
      <translation>瀝青舗装</translation>
    </message>
    <message>
      <source>Bond</source>
      <translation>付着</translation>
    </message>
    <message>
      <source>Bond length</source>
      <translation>付着長さ</translation>
    </message>
    <message>
      <source>Bond length of through bars, with both ends yielding</source>
      <translation>通し筋の付着長さ（両端降伏）</translation>
    </message>
    <message>
      <source>Bond splitting strength</source>
      <translation>付着割裂の基準となる強度</translation>
    </message>
    <message>
      <source>Bond strength for safety</source>
      <translation>安全性検討用の付着強度</translation>
    </message>
    <message>
      <source>Bond stress</source>
      <translation>付着応力度</translation>
    </message>
    <message>
      <source>Bond stress with full web reinforcement</source>
      <translation>腹鉄筋が十分なときの付着応力度</translation>
    </message>
    <message>
      <source>Bond under a thin cover</source>
      <translation>かぶりが薄いときの許容付着応力度</translation>
    </message>
    <message>
      <source>Bond, damage control</source>
      <translation>付着（損傷制御）</translation>
    </message>
    <message>
      <source>Bond, laps and hooks</source>
      <translation>付着・継手・フック</translation>
    </message>
    <message>
      <source>Bond, long term</source>
      <translation>付着（長期）</translation>
    </message>
    <message>
      <source>Bond, safety: cut-off bars</source>
      <translation>付着（安全性・カットオフ筋）</translation>
    </message>
    <message>
      <source>Bond, safety: through bars</source>
      <translation>付着（安全性・通し筋）</translation>
    </message>
    <message>
      <source>Both axes at once</source>
      <translation>2軸同時の曲げ</translation>
    </message>
    <message>
      <source>Bottom</source>
      <translation>下端</translation>
    </message>
    <message>
      <source>Bottom bars</source>
      <translation>下端筋</translation>
    </message>
    <message>
      <source>Braking</source>
      <translation>制動荷重</translation>
    </message>
    <message>
      <source>Braking of trams</source>
      <translation>軌道車両の制動荷重</translation>
    </message>
    <message>
      <source>Brick paving</source>
      <translation>煉瓦舗装</translation>
    </message>
    <message>
      <source>Brickwork</source>
      <translation>れんが積み</translation>
    </message>
    <message>
      <source>Bridge and loads</source>
      <translation>諸元と荷重</translation>
    </message>
    <message>
      <source>Bridges</source>
      <translation>橋</translation>
    </message>
    <message>
      <source>Building Standard Law, orders and notices</source>
      <translation>建築基準法施行令・告示</translation>
    </message>
    <message>
      <source>By hand; forces in {unit}</source>
      <translation>手計算の値。力は {unit}</translation>
    </message>
    <message>
      <source>C is 1/2 under another column, and 1 at the top.</source>
      <translation>C は上に柱がある場合 1/2、最上階では 1 です。</translation>
    </message>
    <message>
      <source>Calculating…</source>
      <translation>計算中…</translation>
    </message>
    <message>
      <source>Calculation Report</source>
      <translation>計算書</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>キャンセル</translation>
    </message>
    <message>
      <source>Capacity</source>
      <translation>保有耐力</translation>
    </message>
    <message>
      <source>Capacity of storey {number}</source>
      <translation>{number}層の保有水平耐力</translation>
    </message>
    <message>
      <source>Capacity of the storeys</source>
      <translation>各層の保有水平耐力</translation>
    </message>
    <message>
      <source>Case</source>
      <translation>ケース</translation>
    </message>
    <message>
      <source>Case "{name}" has no results. {why}</source>
      <translation>ケース「{name}」は計算できません。{why}</translation>
    </message>
    <message>
      <source>Case "{name}" includes self-weight, which the generated case G has already.</source>
      <translation>ケース「{name}」は自重を含みますが、自動生成のケース G にも自重が含まれています。</translation>
    </message>
    <message>
      <source>Case "{name}" is in no combination. Give it a kind, or combine it yourself.</source>
      <translation>ケース「{name}」はどの組合せにも入っていません。種類を指定するか、組合せを作ってください。</translation>
    </message>
    <message>
      <source>Case "{name}" moves the frame too far for first-order theory to hold.</source>
      <translation>ケース「{name}」の変位は大きすぎ、微小変形理論が成り立ちません。</translation>
    </message>
    <message>
      <source>Case (a): the least volume is where curves A and B cross, so slab and legs are both fully stressed.</source>
      <translation>場合 (a): 曲線Aと曲線Bの交点で容積が最小になり、水平版・鉛直版とも許容応力度に達します。</translation>
    </message>
    <message>
      <source>Case (b): the minimum of curve A comes before it crosses curve B.</source>
      <translation>場合 (b): 曲線Aの極小点が曲線Bとの交点より手前にあります。</translation>
    </message>
    <message>
      <source>Case (c): the curves do not cross, and curve A has a minimum.</source>
      <translation>場合 (c): 2つの曲線は交わらず、曲線Aに極小点があります。</translation>
    </message>
    <message>
      <source>Case (d): the volume falls for ever as k grows, so k is as large as the legs allow.</source>
      <translation>場合 (d): k が大きいほど容積が減るため、鉛直版が許す最大の k とします。</translation>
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
      <source>Ceiling</source>
      <translation>天井</translation>
    </message>
    <message>
      <source>Cement mortar</source>
      <translation>セメントモルタル</translation>
    </message>
    <message>
      <source>Centrifugal load on a railway bridge</source>
      <translation>鉄道橋の遠心荷重</translation>
    </message>
    <message>
      <source>Change Action</source>
      <translation>設計応力の変更</translation>
    </message>
    <message>
      <source>Change Design Options</source>
      <translation>設計条件の変更</translation>
    </message>
    <message>
      <source>Change Haunch</source>
      <translation>ハンチの変更</translation>
    </message>
    <message>
      <source>Change Input</source>
      <translation>入力値の変更</translation>
    </message>
    <message>
      <source>Change Modelling</source>
      <translation>モデル化の変更</translation>
    </message>
    <message>
      <source>Change Spacing</source>
      <translation>スパン・階高の変更</translation>
    </message>
    <message>
      <source>Change of temperature, up and down</source>
      <translation>温度の昇降</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>検定項目</translation>
    </message>
    <message>
      <source>Checked again when the drag ends.</source>
      <translation>ドラッグを終えると検定し直します。</translation>
    </message>
    <message>
      <source>Checks</source>
      <translation>検定</translation>
    </message>
    <message>
      <source>Checks that fail</source>
      <translation>NGの検定</translation>
    </message>
    <message>
      <source>Choose Bars</source>
      <translation>配筋を決める</translation>
    </message>
    <message>
      <source>Choose Member on the left, then click where each member starts and ends.</source>
      <translation>左の「部材」を選び、部材の始点と終点を順にクリックしてください。</translation>
    </message>
    <message>
      <source>Choose Preview to see the pages.</source>
      <translation>「プレビュー」でページを確認できます。</translation>
    </message>
    <message>
      <source>Choose a combination or an envelope as the case. Select a member to see how it adds up.</source>
      <translation>ケース欄で組合せまたは包絡を選びます。部材を選ぶと、重ね合わせの内訳を表示します。</translation>
    </message>
    <message>
      <source>Choose a load case or a combination.</source>
      <translation>荷重ケースまたは組合せを選んでください。</translation>
    </message>
    <message>
      <source>Choose a vehicle, under Properties.</source>
      <translation>プロパティで車両を選んでください。</translation>
    </message>
    <message>
      <source>Choose the section of the deck slab, or make the girder a tee.</source>
      <translation>床版の断面を選ぶか、主桁をT形にしてください。</translation>
    </message>
    <message>
      <source>Choose the section of the deck slab.</source>
      <translation>床版の断面を選んでください。</translation>
    </message>
    <message>
      <source>Choose the section of the legs.</source>
      <translation>脚の断面を選んでください。</translation>
    </message>
    <message>
      <source>Circle</source>
      <translation>円形</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>等級</translation>
    </message>
    <message>
      <source>Class-3 T-girder bridge</source>
      <translation>三等橋（T桁橋）</translation>
    </message>
    <message>
      <source>Classroom</source>
      <translation>教室</translation>
    </message>
    <message>
      <source>Clear distance to the next beam</source>
      <translation>隣の梁までの内法距離</translation>
    </message>
    <message>
      <source>Clear length</source>
      <translation>内法長さ</translation>
    </message>
    <message>
      <source>Clear length in double curvature</source>
      <translation>逆対称曲げとしたときの内法長さ</translation>
    </message>
    <message>
      <source>Clear long span</source>
      <translation>長辺の内法スパン</translation>
    </message>
    <message>
      <source>Clear short span</source>
      <translation>短辺の内法スパン</translation>
    </message>
    <message>
      <source>Clear spacing</source>
      <translation>主筋のあき</translation>
    </message>
    <message>
      <source>Click a check to have its working first.</source>
      <translation>検定項目をクリックすると、その計算過程を先頭に表示します。</translation>
    </message>
    <message>
      <source>Click a joint or a member.</source>
      <translation>節点または部材をクリックしてください。</translation>
    </message>
    <message>
      <source>Click a member or a joint to see its checks.</source>
      <translation>部材または接合部をクリックすると検定を表示します。</translation>
    </message>
    <message>
      <source>Click each corner. Click the first again, or press Enter, to close. Esc cancels.</source>
      <translation>頂点を順にクリックします。最初の点をクリックするか Enter で閉じ、Esc で中止します。</translation>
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
      <source>Clinker masonry</source>
      <translation>クリンカー積み</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>閉じる</translation>
    </message>
    <message>
      <source>Coefficient K</source>
      <translation>震度 K</translation>
    </message>
    <message>
      <source>Coefficient of the depth</source>
      <translation>有効高さの係数</translation>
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
      <source>Column {name}</source>
      <translation>柱 {name}</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>柱</translation>
    </message>
    <message>
      <source>Columns are measured from node to node, and beams between faces, to their full depth and with no form on top. Slabs and cross beams are left out.</source>
      <translation>柱は節点間、梁は内法で全せいを計上し、梁の上面には型枠を見込みません。スラブと直交梁は含みません。</translation>
    </message>
    <message>
      <source>Columns ignored: {columns}.</source>
      <translation>読み込まなかった列：{columns}。</translation>
    </message>
    <message>
      <source>Combination</source>
      <translation>組合せ</translation>
    </message>
    <message>
      <source>Combinations</source>
      <translation>組合せ</translation>
    </message>
    <message>
      <source>Combinations and their envelopes</source>
      <translation>荷重の組合せと包絡</translation>
    </message>
    <message>
      <source>Combine the cases by their kinds</source>
      <translation>ケースの種類から自動で組み合わせる</translation>
    </message>
    <message>
      <source>Combined stress of a member that is continuous over its panel points</source>
      <translation>格点で連続する部材の合成応力度</translation>
    </message>
    <message>
      <source>Common practice; unconfirmed</source>
      <translation>慣用（未確認）</translation>
    </message>
    <message>
      <source>Compressed bars</source>
      <translation>圧縮鉄筋の倍率</translation>
    </message>
    <message>
      <source>Compression at the concrete's edge</source>
      <translation>コンクリートの圧縮縁応力度</translation>
    </message>
    <message>
      <source>Compression bars over tension bars</source>
      <translation>複筋比</translation>
    </message>
    <message>
      <source>Compression is positive. Depths are from the compressed face; moment = force × (yc − depth).</source>
      <translation>圧縮が正です。位置は圧縮縁から測り、モーメント = 力 ×（yc − 位置）です。</translation>
    </message>
    <message>
      <source>Compression of the uncracked plain rectangle</source>
      <translation>ひび割れのない無筋長方形断面の圧縮応力度</translation>
    </message>
    <message>
      <source>Compression steel for a given size</source>
      <translation>寸法を与えたときの圧縮鉄筋量</translation>
    </message>
    <message>
      <source>Compression steel ratio</source>
      <translation>圧縮鉄筋比</translation>
    </message>
    <message>
      <source>Compression steel that balances a given p</source>
      <translation>与えた p と釣り合う圧縮鉄筋比</translation>
    </message>
    <message>
      <source>Compressive strain</source>
      <translation>圧縮ひずみ度</translation>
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
      <source>Concrete alone</source>
      <translation>コンクリートのみ</translation>
    </message>
    <message>
      <source>Concrete carries no tension, and plane sections stay plane. N is positive in compression, and M where it compresses a section's top face. A ratio is demand over capacity, rounded up; 1.00 or less passes.</source>
      <translation>コンクリートの引張は無視し、平面保持を仮定します。N は圧縮を正、M は断面の上縁が圧縮となる向きを正とします。検定比は応力を許容値で除して切り上げた値で、1.00 以下がOKです。</translation>
    </message>
    <message>
      <source>Concrete compression governs</source>
      <translation>コンクリートの圧縮で決まる</translation>
    </message>
    <message>
      <source>Concrete follows the e-function and carries no tension. Bars are elastic, then plastic.</source>
      <translation>コンクリートは e 関数式に従い、引張を負担しません。鉄筋は完全弾塑性とします。</translation>
    </message>
    <message>
      <source>Concrete per metre</source>
      <translation>幅1 mのコンクリート量</translation>
    </message>
    <message>
      <source>Concrete stress from the steel stress</source>
      <translation>鉄筋応力度から求めるコンクリート応力度</translation>
    </message>
    <message>
      <source>Concrete stress in a cracked column</source>
      <translation>ひび割れた柱のコンクリート応力度</translation>
    </message>
    <message>
      <source>Concrete stress in a doubly reinforced rectangle</source>
      <translation>複筋長方形梁のコンクリート応力度</translation>
    </message>
    <message>
      <source>Concrete stress in a singly reinforced rectangle</source>
      <translation>単筋長方形梁のコンクリート応力度</translation>
    </message>
    <message>
      <source>Concrete stress under a thrust inside the section</source>
      <translation>断面内の偏心軸圧力によるコンクリート応力度</translation>
    </message>
    <message>
      <source>Concrete stress under an eccentric thrust</source>
      <translation>偏心軸圧力によるコンクリート応力度</translation>
    </message>
    <message>
      <source>Concrete stress with no steel, at ξ = 3</source>
      <translation>無筋（ξ = 3）のコンクリート応力度</translation>
    </message>
    <message>
      <source>Concrete to each bar across the splitting plane</source>
      <translation>割裂面における鉄筋1本あたりのコンクリート幅</translation>
    </message>
    <message>
      <source>Concrete σca</source>
      <translation>コンクリート σca</translation>
    </message>
    <message>
      <source>Concrete, compression</source>
      <translation>コンクリート圧縮</translation>
    </message>
    <message>
      <source>Concrete, mean</source>
      <translation>コンクリート（平均）</translation>
    </message>
    <message>
      <source>Concrete, shear</source>
      <translation>コンクリートせん断</translation>
    </message>
    <message>
      <source>Contact length</source>
      <translation>接地長</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>目次</translation>
    </message>
    <message>
      <source>Continuous Beam</source>
      <translation>連続梁</translation>
    </message>
    <message>
      <source>Continuous over the piers</source>
      <translation>橋脚上で連続</translation>
    </message>
    <message>
      <source>Cooperating width of the slab on one side</source>
      <translation>スラブの協力幅（片側）</translation>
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
      <source>Copy as LaTeX</source>
      <translation>LaTeX としてコピー</translation>
    </message>
    <message>
      <source>Correction for the height of the storey above</source>
      <translation>上層の層高変化による修正値</translation>
    </message>
    <message>
      <source>Correction for the height of the storey below</source>
      <translation>下層の層高変化による修正値</translation>
    </message>
    <message>
      <source>Correction for unequal beams above and below</source>
      <translation>上下の梁の剛比変化による修正値</translation>
    </message>
    <message>
      <source>Corridor of a school, shop or hall</source>
      <translation>廊下・玄関・階段（学校、店舗、集会場）</translation>
    </message>
    <message>
      <source>Cover</source>
      <translation>かぶり厚さ</translation>
    </message>
    <message>
      <source>Cover to the bar</source>
      <translation>鉄筋のかぶり厚さ</translation>
    </message>
    <message>
      <source>Cracked: the bars carry the tension</source>
      <translation>ひび割れ後：引張力は鉄筋が負担</translation>
    </message>
    <message>
      <source>Cracking</source>
      <translation>ひび割れ</translation>
    </message>
    <message>
      <source>Cracking moment</source>
      <translation>曲げひび割れモーメント</translation>
    </message>
    <message>
      <source>Creep</source>
      <translation>クリープ</translation>
    </message>
    <message>
      <source>Creep coefficient</source>
      <translation>クリープ係数</translation>
    </message>
    <message>
      <source>Cross and secondary beams</source>
      <translation>直交梁・小梁</translation>
    </message>
    <message>
      <source>Cross beams</source>
      <translation>横桁</translation>
    </message>
    <message>
      <source>Cross beams every</source>
      <translation>横桁の間隔</translation>
    </message>
    <message>
      <source>Cross beams, b and D</source>
      <translation>直交梁 b・D</translation>
    </message>
    <message>
      <source>Crowd</source>
      <translation>群衆荷重</translation>
    </message>
    <message>
      <source>Crowd and other load along the deck</source>
      <translation>群衆荷重などの等分布荷重</translation>
    </message>
    <message>
      <source>Crowd load on a main girder</source>
      <translation>主桁の群衆荷重</translation>
    </message>
    <message>
      <source>Crowd load on a short span</source>
      <translation>短い径間の群衆荷重</translation>
    </message>
    <message>
      <source>Crowd load that gives way to them</source>
      <translation>車両の占有範囲で除く群衆荷重</translation>
    </message>
    <message>
      <source>Crowd load times its width, and the handrail's thrust</source>
      <translation>群集荷重×負担幅と、高欄の推力による荷重</translation>
    </message>
    <message>
      <source>Crowd on the roadway</source>
      <translation>車道の群衆荷重</translation>
    </message>
    <message>
      <source>Crowd, handrail and wind</source>
      <translation>群衆荷重・高欄・風</translation>
    </message>
    <message>
      <source>Crushing</source>
      <translation>圧壊点</translation>
    </message>
    <message>
      <source>Crushing strain</source>
      <translation>終局ひずみ度</translation>
    </message>
    <message>
      <source>Curvature</source>
      <translation>曲率</translation>
    </message>
    <message>
      <source>Curvature at cracking</source>
      <translation>ひび割れ時の曲率</translation>
    </message>
    <message>
      <source>Curvature at first yield</source>
      <translation>降伏時の曲率</translation>
    </message>
    <message>
      <source>Curvature that balances N</source>
      <translation>N と釣り合う曲率</translation>
    </message>
    <message>
      <source>Curvature φ</source>
      <translation>曲率 φ</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>切断位置</translation>
    </message>
    <message>
      <source>Cut at</source>
      <translation>断面の位置</translation>
    </message>
    <message>
      <source>Cut off at</source>
      <translation>カットオフ長さ</translation>
    </message>
    <message>
      <source>Cut off, end</source>
      <translation>カットオフ（終端）</translation>
    </message>
    <message>
      <source>Cut off, start</source>
      <translation>カットオフ（始端）</translation>
    </message>
    <message>
      <source>Cut-off length</source>
      <translation>カットオフ長さ</translation>
    </message>
    <message>
      <source>Cypress or fir</source>
      <translation>ひのき・もみ</translation>
    </message>
    <message>
      <source>C₀ is below 0.2, the least that the law allows.</source>
      <translation>C₀ が法定の下限 0.2 を下回っています。</translation>
    </message>
    <message>
      <source>D is dead load, L live load, I impact, SH shrinkage, W wind, T temperature, B braking and EQ the earthquake along the bridge. Each extreme moment is taken with both extremes of N.</source>
      <translation>D は死荷重、L は活荷重、I は衝撃、SH は硬化収縮、W は風、T は温度、B は制動、EQ は橋軸方向の地震です。モーメントの極値には N の最大・最小の両方を組み合わせます。</translation>
    </message>
    <message>
      <source>D {D}  Q {Q}</source>
      <translation>D {D}  Q {Q}</translation>
    </message>
    <message>
      <source>D-value</source>
      <translation>D値</translation>
    </message>
    <message>
      <source>D-values</source>
      <translation>D値法</translation>
    </message>
    <message>
      <source>D-values of the storey</source>
      <translation>その層の D値の和</translation>
    </message>
    <message>
      <source>Damage control</source>
      <translation>損傷制御</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>ダーク</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>日付</translation>
    </message>
    <message>
      <source>Dead</source>
      <translation>固定荷重</translation>
    </message>
    <message>
      <source>Dead and live loads</source>
      <translation>固定荷重と積載荷重</translation>
    </message>
    <message>
      <source>Dead and live loads from the floors and their use</source>
      <translation>床の仕様と用途から求める固定荷重・積載荷重</translation>
    </message>
    <message>
      <source>Dead load</source>
      <translation>死荷重</translation>
    </message>
    <message>
      <source>Dead load of the floor: the sum</source>
      <translation>床の固定荷重（合計）</translation>
    </message>
    <message>
      <source>Dead load on a girder or a strip</source>
      <translation>桁または帯の死荷重</translation>
    </message>
    <message>
      <source>Dead load on {member}</source>
      <translation>{member} の固定荷重</translation>
    </message>
    <message>
      <source>Decay for kb</source>
      <translation>kb に対する減衰率</translation>
    </message>
    <message>
      <source>Decay for kt</source>
      <translation>kt に対する減衰率</translation>
    </message>
    <message>
      <source>Decay of a disturbance from storey to storey</source>
      <translation>乱れが層ごとに減衰する割合</translation>
    </message>
    <message>
      <source>Deck slab</source>
      <translation>床版</translation>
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
      <source>Depth</source>
      <translation>位置</translation>
    </message>
    <message>
      <source>Depth D</source>
      <translation>せい D</translation>
    </message>
    <message>
      <source>Depth factor of the stress block</source>
      <translation>ストレスブロックの高さの係数</translation>
    </message>
    <message>
      <source>Depth number</source>
      <translation>高さの無次元量</translation>
    </message>
    <message>
      <source>Depth number D</source>
      <translation>厚さの係数 D</translation>
    </message>
    <message>
      <source>Depth number that the legs need: curve B</source>
      <translation>鉛直版に必要な D（曲線B）</translation>
    </message>
    <message>
      <source>Depth number that the slab needs: curve A</source>
      <translation>水平版に必要な D（曲線A）</translation>
    </message>
    <message>
      <source>Depth of snow</source>
      <translation>積雪深</translation>
    </message>
    <message>
      <source>Depth of the bar</source>
      <translation>圧縮縁から鉄筋までの距離</translation>
    </message>
    <message>
      <source>Depth of the bars over D</source>
      <translation>鉄筋位置と D の比</translation>
    </message>
    <message>
      <source>Depth of the column</source>
      <translation>柱せい</translation>
    </message>
    <message>
      <source>Depth of the compression bars</source>
      <translation>圧縮縁から圧縮鉄筋までの距離</translation>
    </message>
    <message>
      <source>Depth of the compression bars over d</source>
      <translation>圧縮鉄筋位置と d の比</translation>
    </message>
    <message>
      <source>Depth of the concrete's centroid</source>
      <translation>圧縮縁からコンクリート図心までの距離</translation>
    </message>
    <message>
      <source>Depth of the footing's base</source>
      <translation>基礎底面の深さ</translation>
    </message>
    <message>
      <source>Depth of the neutral axis</source>
      <translation>中立軸深さ</translation>
    </message>
    <message>
      <source>Depth of the neutral axis over C′</source>
      <translation>中立軸深さと C′ の比</translation>
    </message>
    <message>
      <source>Depth of the neutral axis over d</source>
      <translation>中立軸比</translation>
    </message>
    <message>
      <source>Depth of the transformed centroid</source>
      <translation>圧縮縁から等価断面図心までの距離</translation>
    </message>
    <message>
      <source>Depth that the haunch adds</source>
      <translation>ハンチによるせいの増分</translation>
    </message>
    <message>
      <source>Derived afresh, since the printed form is damaged.</source>
      <translation>印刷された式が乱れているため、導き直したものです。</translation>
    </message>
    <message>
      <source>Describe the floors under Properties, and the dead and live loads follow.</source>
      <translation>プロパティで床を入力すると、固定荷重と積載荷重を求めます。</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>主筋算定</translation>
    </message>
    <message>
      <source>Design coefficient for depth</source>
      <translation>有効せいの設計係数</translation>
    </message>
    <message>
      <source>Design coefficient for steel</source>
      <translation>鉄筋量の設計係数</translation>
    </message>
    <message>
      <source>Design forces</source>
      <translation>設計用応力</translation>
    </message>
    <message>
      <source>Design moment</source>
      <translation>設計用曲げモーメント</translation>
    </message>
    <message>
      <source>Design moment where the stress may reverse</source>
      <translation>交番応力を考慮した設計用モーメント</translation>
    </message>
    <message>
      <source>Design shear and bond</source>
      <translation>設計用せん断力と付着</translation>
    </message>
    <message>
      <source>Design shear of a beam, for safety</source>
      <translation>梁の安全性検討用せん断力</translation>
    </message>
    <message>
      <source>Design shear of a column, for safety</source>
      <translation>柱の安全性検討用せん断力</translation>
    </message>
    <message>
      <source>Design shear of a joint</source>
      <translation>接合部の設計用せん断力</translation>
    </message>
    <message>
      <source>Design shear of the columns</source>
      <translation>柱の設計用せん断力</translation>
    </message>
    <message>
      <source>Design strength of concrete</source>
      <translation>コンクリートの設計基準強度</translation>
    </message>
    <message>
      <source>Detailing</source>
      <translation>構造規定</translation>
    </message>
    <message>
      <source>Diagonal tension</source>
      <translation>斜張力理論</translation>
    </message>
    <message>
      <source>Diameter D</source>
      <translation>直径 D</translation>
    </message>
    <message>
      <source>Diameter of the core</source>
      <translation>コアの直径</translation>
    </message>
    <message>
      <source>Diameter of the roller</source>
      <translation>ローラーの直径</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>差</translation>
    </message>
    <message>
      <source>Dimensions of the vehicles</source>
      <translation>車両の寸法</translation>
    </message>
    <message>
      <source>Direct stress</source>
      <translation>直応力度</translation>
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
      <source>Distance between the top and bottom bars</source>
      <translation>上下の主筋間距離</translation>
    </message>
    <message>
      <source>Distance from the compressed face to the thrust</source>
      <translation>圧縮縁から軸圧力までの距離</translation>
    </message>
    <message>
      <source>Distance from the neutral axis to the thrust</source>
      <translation>中立軸から圧縮合力までの距離</translation>
    </message>
    <message>
      <source>Distance from the node to the joint's face</source>
      <translation>節点からフェイスまでの距離</translation>
    </message>
    <message>
      <source>Distance from this end</source>
      <translation>この端からの距離</translation>
    </message>
    <message>
      <source>Distributed</source>
      <translation>分布荷重</translation>
    </message>
    <message>
      <source>Distributed loads</source>
      <translation>分布荷重</translation>
    </message>
    <message>
      <source>Distribution of shear over the height</source>
      <translation>層せん断力の高さ方向の分布係数</translation>
    </message>
    <message>
      <source>Dotted: pinned, with the change in brackets</source>
      <translation>点線はピン留めした結果（括弧内は増減）</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>下向き</translation>
    </message>
    <message>
      <source>Drag a corner, or an edge's middle to add one. Double-click to type it; Delete removes it.</source>
      <translation>頂点をドラッグで移動、辺の中点をドラッグで追加します。ダブルクリックで数値入力、Delete で削除します。</translation>
    </message>
    <message>
      <source>Drag the right leg, the slab or the load.</source>
      <translation>右の脚、水平版、荷重をドラッグできます。</translation>
    </message>
    <message>
      <source>Drag the vehicle. Click a member to cut it there, or a support for its reaction.</source>
      <translation>車両をドラッグできます。部材をクリックするとその断面、支点をクリックすると反力の影響線になります。</translation>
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
      <source>Draw the members on the Frame tab first.</source>
      <translation>先に「架構」タブで部材を描いてください。</translation>
    </message>
    <message>
      <source>Draw the polygon</source>
      <translation>多角形を描く</translation>
    </message>
    <message>
      <source>Drift</source>
      <translation>層間変位</translation>
    </message>
    <message>
      <source>Drift and stiffness ratio</source>
      <translation>層間変形角と剛性率</translation>
    </message>
    <message>
      <source>Drift angle</source>
      <translation>層間変形角</translation>
    </message>
    <message>
      <source>Drift of storey {number}</source>
      <translation>{number}層の層間変形角</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>複製</translation>
    </message>
    <message>
      <source>Duplicate in Project</source>
      <translation>プロジェクト内で複製</translation>
    </message>
    <message>
      <source>Dwelling, bedroom or ward</source>
      <translation>住宅の居室・寝室・病室</translation>
    </message>
    <message>
      <source>D{size} is not a JIS bar. The sizes are {sizes}.</source>
      <translation>D{size} は JIS の異形鉄筋にありません。使えるのは {sizes} です。</translation>
    </message>
    <message>
      <source>Each face of a leg {bars}</source>
      <translation>脚の各面 {bars}</translation>
    </message>
    <message>
      <source>Each floor has half of the columns above and below it. Walls count where they stand; those on the ground do not.</source>
      <translation>柱は上下の半分ずつを各階に計上します。壁は載っている階に計上し、地盤に直接載る壁は含みません。</translation>
    </message>
    <message>
      <source>Each floor takes half of the columns and walls above and below it. A live case of your own counts in full.</source>
      <translation>各階は上下の柱と壁の半分ずつを負担します。自分で入力した積載荷重ケースは全量を算入します。</translation>
    </message>
    <message>
      <source>Each floor's force is shared equally among its joints.</source>
      <translation>各階の水平力は、その階の節点に等分します。</translation>
    </message>
    <message>
      <source>Each footway</source>
      <translation>歩道幅（片側）</translation>
    </message>
    <message>
      <source>Each member and joint by its governing ratio. Click one.</source>
      <translation>部材と接合部を最大検定比で色分けします。クリックで詳細を表示します。</translation>
    </message>
    <message>
      <source>Each piece of load adds up from the formula for a point load, C = Pab²/l².</source>
      <translation>各荷重の値は、集中荷重の式 C = Pab²/l² を積分したものです。</translation>
    </message>
    <message>
      <source>Each secondary beam:</source>
      <translation>小梁1本あたり：</translation>
    </message>
    <message>
      <source>Each storey is judged by the column that leans most.</source>
      <translation>各層は、傾きが最大の柱で判定します。</translation>
    </message>
    <message>
      <source>Each stringer is a spring under a strip of slab, for a load that varies as a sine along the span.</source>
      <translation>荷重が径間方向に正弦分布するとして、縦桁を床版の帯を支えるばねとみなします。</translation>
    </message>
    <message>
      <source>Earth</source>
      <translation>土</translation>
    </message>
    <message>
      <source>Earth pressure</source>
      <translation>土圧</translation>
    </message>
    <message>
      <source>Earthquake</source>
      <translation>地震時</translation>
    </message>
    <message>
      <source>Earthquake and storeys</source>
      <translation>地震力と層</translation>
    </message>
    <message>
      <source>Earthquake force by a seismic coefficient</source>
      <translation>震度法による地震力</translation>
    </message>
    <message>
      <source>Earthquake forces</source>
      <translation>地震力</translation>
    </message>
    <message>
      <source>Earthquake moments at the faces</source>
      <translation>地震時モーメントはフェイス位置</translation>
    </message>
    <message>
      <source>Earthquake: case EQ</source>
      <translation>地震：ケース EQ</translation>
    </message>
    <message>
      <source>Eccentric column</source>
      <translation>偏心荷重を受ける柱</translation>
    </message>
    <message>
      <source>Eccentricity from mid-depth</source>
      <translation>断面中央からの偏心距離</translation>
    </message>
    <message>
      <source>Eccentricity ratio</source>
      <translation>偏心率</translation>
    </message>
    <message>
      <source>Economic Portal</source>
      <translation>経済的門形ラーメン</translation>
    </message>
    <message>
      <source>Economic design</source>
      <translation>経済設計</translation>
    </message>
    <message>
      <source>Economic portals</source>
      <translation>経済的門形ラーメン</translation>
    </message>
    <message>
      <source>Economic stiffness ratio</source>
      <translation>経済的な剛比</translation>
    </message>
    <message>
      <source>Edit Bridge</source>
      <translation>橋の変更</translation>
    </message>
    <message>
      <source>Edit Combination</source>
      <translation>組合せの編集</translation>
    </message>
    <message>
      <source>Edit Floor</source>
      <translation>床の編集</translation>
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
      <source>Edit Loads</source>
      <translation>荷重の編集</translation>
    </message>
    <message>
      <source>Edit Moving Load</source>
      <translation>移動荷重の変更</translation>
    </message>
    <message>
      <source>Edit Outline</source>
      <translation>外形の編集</translation>
    </message>
    <message>
      <source>Edit Portal</source>
      <translation>門形ラーメンの変更</translation>
    </message>
    <message>
      <source>Edit Project</source>
      <translation>プロジェクトの編集</translation>
    </message>
    <message>
      <source>Edit Pushover</source>
      <translation>増分解析の変更</translation>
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
      <source>Effective depth of a balanced design</source>
      <translation>釣合い設計の有効せい</translation>
    </message>
    <message>
      <source>Effective depth of a leg</source>
      <translation>鉛直版の有効高さ</translation>
    </message>
    <message>
      <source>Effective depth of the slab</source>
      <translation>水平版の有効高さ</translation>
    </message>
    <message>
      <source>Effective depth over C′</source>
      <translation>有効せいと C′ の比</translation>
    </message>
    <message>
      <source>Effective width</source>
      <translation>有効幅</translation>
    </message>
    <message>
      <source>Effective width of a joint</source>
      <translation>接合部の有効幅</translation>
    </message>
    <message>
      <source>Effective width of a slab</source>
      <translation>版の有効幅</translation>
    </message>
    <message>
      <source>Effectiveness factor of concrete</source>
      <translation>コンクリート圧縮強度の有効係数</translation>
    </message>
    <message>
      <source>Effectiveness factor, method A</source>
      <translation>有効係数（A法）</translation>
    </message>
    <message>
      <source>Effectiveness factor, method B</source>
      <translation>有効係数（B法）</translation>
    </message>
    <message>
      <source>Elastic stringers</source>
      <translation>弾性縦桁</translation>
    </message>
    <message>
      <source>Empty Project</source>
      <translation>空のプロジェクト</translation>
    </message>
    <message>
      <source>End</source>
      <translation>終端</translation>
    </message>
    <message>
      <source>End Lesson</source>
      <translation>レッスンを終了</translation>
    </message>
    <message>
      <source>End at {node}</source>
      <translation>{node} 側の材端</translation>
    </message>
    <message>
      <source>End moment by slope-deflection</source>
      <translation>たわみ角法の材端モーメント</translation>
    </message>
    <message>
      <source>End moment with the far end hinged</source>
      <translation>他端ピンの材端モーメント</translation>
    </message>
    <message>
      <source>End moments</source>
      <translation>材端モーメント</translation>
    </message>
    <message>
      <source>End moments are those of the node, but for the earthquake's part, which is at the face.</source>
      <translation>端部モーメントは節点位置の値とし、地震による分のみフェイス位置の値とします。</translation>
    </message>
    <message>
      <source>End moments are those of the node.</source>
      <translation>端部モーメントは節点位置の値です。</translation>
    </message>
    <message>
      <source>End moments, φ and C are positive clockwise.</source>
      <translation>材端モーメント、φ、C は時計回りが正です。</translation>
    </message>
    <message>
      <source>End walls beneath</source>
      <translation>下階の妻壁</translation>
    </message>
    <message>
      <source>Ends</source>
      <translation>端部</translation>
    </message>
    <message>
      <source>Ends at</source>
      <translation>終了位置</translation>
    </message>
    <message>
      <source>Ends d</source>
      <translation>端部 d</translation>
    </message>
    <message>
      <source>Enlarge Members and Design Again</source>
      <translation>断面を大きくして再設計</translation>
    </message>
    <message>
      <source>Enlarge members where no bars will do</source>
      <translation>配筋できない部材は断面を大きくする</translation>
    </message>
    <message>
      <source>Enter Q: the strength depends on M/Q.</source>
      <translation>Q を入力してください。強度は M/Q によって変わります。</translation>
    </message>
    <message>
      <source>Enter the clear length.</source>
      <translation>内法長さを入力してください。</translation>
    </message>
    <message>
      <source>Enter the concrete strength Fc of the column.</source>
      <translation>柱のコンクリート強度 Fc を入力してください。</translation>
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
      <source>Enter the cover.</source>
      <translation>かぶり厚さを入力してください。</translation>
    </message>
    <message>
      <source>Enter the side bars: {count}-D10 are needed.</source>
      <translation>腹筋を入力してください。{count}-D10 が必要です。</translation>
    </message>
    <message>
      <source>Enter the steel grade of the main bars.</source>
      <translation>主筋の種類を入力してください。</translation>
    </message>
    <message>
      <source>Enter the stirrups.</source>
      <translation>せん断補強筋を入力してください。</translation>
    </message>
    <message>
      <source>Enter the width that this frame takes, or describe the floors.</source>
      <translation>この架構の負担幅を入力するか、床を入力してください。</translation>
    </message>
    <message>
      <source>Enter {kind}.</source>
      <translation>{kind}を入力してください。</translation>
    </message>
    <message>
      <source>Envelope of all</source>
      <translation>包絡（すべて）</translation>
    </message>
    <message>
      <source>Envelope, long term</source>
      <translation>包絡（長期）</translation>
    </message>
    <message>
      <source>Envelope, short term</source>
      <translation>包絡（短期）</translation>
    </message>
    <message>
      <source>Eq. 103 gives a force, not a pressure as printed.</source>
      <translation>式 (103) の値は力です（原文は圧力と記載）。</translation>
    </message>
    <message>
      <source>Eq. 12 is solved for k. Put back in, that k gives the load number again:</source>
      <translation>式 (12) を k について解きます。その k を代入すると W が再び得られます。</translation>
    </message>
    <message>
      <source>Eq. 36 is printed with A for M.</source>
      <translation>原文の式 (36) は M を A と誤植しています。</translation>
    </message>
    <message>
      <source>Every check that was made passes.</source>
      <translation>行った検定はすべて OK です。</translation>
    </message>
    <message>
      <source>Every detailing rule is met.</source>
      <translation>構造規定をすべて満たしています。</translation>
    </message>
    <message>
      <source>Exact</source>
      <translation>精算値</translation>
    </message>
    <message>
      <source>Exact; dashed by hand, with its difference</source>
      <translation>数値は精算値、破線は手計算（括弧内はその差）</translation>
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
      <source>Export</source>
      <translation>書き出し</translation>
    </message>
    <message>
      <source>Extended to an axial force, with M about the concrete's centroid.</source>
      <translation>軸方向力がある場合に拡張しています。M はコンクリート図心まわりです。</translation>
    </message>
    <message>
      <source>Extended to concretes of different moduli.</source>
      <translation>ヤング係数の異なるコンクリートに拡張しています。</translation>
    </message>
    <message>
      <source>Extreme sought</source>
      <translation>求める極値</translation>
    </message>
    <message>
      <source>F5 ends the presentation.</source>
      <translation>F5 でプレゼンテーションを終了します。</translation>
    </message>
    <message>
      <source>F8 reveals the diagrams, and then the working line by line.</source>
      <translation>F8 で図を表示し、続けて計算過程を1行ずつ表示します。</translation>
    </message>
    <message>
      <source>Face to bar centres</source>
      <translation>表面から鉄筋中心</translation>
    </message>
    <message>
      <source>Factor</source>
      <translation>係数</translation>
    </message>
    <message>
      <source>Factor for a round surface</source>
      <translation>円筒面の低減係数</translation>
    </message>
    <message>
      <source>Factor for confinement</source>
      <translation>拘束による係数</translation>
    </message>
    <message>
      <source>Factor for the bar's end</source>
      <translation>定着端の形状による係数</translation>
    </message>
    <message>
      <source>Factor for the bars' place</source>
      <translation>鉄筋の位置による係数</translation>
    </message>
    <message>
      <source>Factor for the joint's shape</source>
      <translation>接合部の形状係数</translation>
    </message>
    <message>
      <source>Factor on the earthquake's shear</source>
      <translation>地震時せん断力の割増係数</translation>
    </message>
    <message>
      <source>Factor on the splitting strength</source>
      <translation>付着割裂強度の修正係数</translation>
    </message>
    <message>
      <source>Farthest from the support</source>
      <translation>支点からの最大距離</translation>
    </message>
    <message>
      <source>Farthest point from the support at which bars may be bent up</source>
      <translation>主筋を曲げ上げられる支点からの最大距離</translation>
    </message>
    <message>
      <source>Fe needed</source>
      <translation>必要 Fe</translation>
    </message>
    <message>
      <source>Feasible</source>
      <translation>許容域</translation>
    </message>
    <message>
      <source>First axle at</source>
      <translation>第1軸の位置</translation>
    </message>
    <message>
      <source>First depth of a beam</source>
      <translation>梁せいの仮定</translation>
    </message>
    <message>
      <source>First depth of a column</source>
      <translation>柱せいの仮定</translation>
    </message>
    <message>
      <source>First depth of a foundation beam</source>
      <translation>基礎梁せいの仮定</translation>
    </message>
    <message>
      <source>First sizes, from the top down</source>
      <translation>部材断面の仮定（上階から）</translation>
    </message>
    <message>
      <source>First width of a beam</source>
      <translation>梁幅の仮定</translation>
    </message>
    <message>
      <source>First yield</source>
      <translation>降伏</translation>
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
      <source>Fixed feet (Gotō)</source>
      <translation>脚部固定（後藤）</translation>
    </message>
    <message>
      <source>Fixed feet, haunched</source>
      <translation>脚部固定・ハンチ付き</translation>
    </message>
    <message>
      <source>Fixed-end moment at the far end</source>
      <translation>他端の固定端モーメント</translation>
    </message>
    <message>
      <source>Fixed-end moment at this end</source>
      <translation>この端の固定端モーメント</translation>
    </message>
    <message>
      <source>Fixed-end moment of a point load</source>
      <translation>集中荷重の固定端モーメント</translation>
    </message>
    <message>
      <source>Fixed-end moment of a trapezoidal load</source>
      <translation>台形荷重の固定端モーメント</translation>
    </message>
    <message>
      <source>Flange</source>
      <translation>フランジ</translation>
    </message>
    <message>
      <source>Flange thickness</source>
      <translation>フランジ厚</translation>
    </message>
    <message>
      <source>Flange thickness t</source>
      <translation>フランジ厚 t</translation>
    </message>
    <message>
      <source>Flange width</source>
      <translation>フランジ幅</translation>
    </message>
    <message>
      <source>Flange width B</source>
      <translation>フランジ幅 B</translation>
    </message>
    <message>
      <source>Flatness of the struts, method A</source>
      <translation>圧縮束の傾き（A法）</translation>
    </message>
    <message>
      <source>Flatness of the truss's struts</source>
      <translation>トラス機構の圧縮束の傾き</translation>
    </message>
    <message>
      <source>Flexural bond stress</source>
      <translation>曲げ付着応力度</translation>
    </message>
    <message>
      <source>Flexural strength of a test prism</source>
      <translation>供試体の曲げ強度</translation>
    </message>
    <message>
      <source>Flexural tensile strength in a member</source>
      <translation>部材の曲げ引張強度</translation>
    </message>
    <message>
      <source>Floor</source>
      <translation>階</translation>
    </message>
    <message>
      <source>Floor area</source>
      <translation>床面積</translation>
    </message>
    <message>
      <source>Floor beams keep their length.</source>
      <translation>床の梁は伸び縮みしないものとします。</translation>
    </message>
    <message>
      <source>Floor loads need level beams.</source>
      <translation>床荷重には水平な梁が必要です。</translation>
    </message>
    <message>
      <source>Floor {floor}</source>
      <translation>{floor}</translation>
    </message>
    <message>
      <source>Floor {floor} has no weight. Describe the floors, load them, or enter the weights.</source>
      <translation>{floor} の重量がありません。床を入力するか、荷重を載せるか、重量を入力してください。</translation>
    </message>
    <message>
      <source>Floors</source>
      <translation>床荷重</translation>
    </message>
    <message>
      <source>Floors and spans that are alike are worked once.</source>
      <translation>条件が同じ階とスパンは、計算過程を 1 回だけ示します。</translation>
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
      <source>Footing: bearing area</source>
      <translation>基礎: 必要底面積</translation>
    </message>
    <message>
      <source>For 0 ≤ N ≤ 0.4 bDFc.</source>
      <translation>0 ≤ N ≤ 0.4 bDFc のとき。</translation>
    </message>
    <message>
      <source>For 3 ≤ ξ &lt; η. Below ξ = 3 no steel is needed.</source>
      <translation>3 ≤ ξ &lt; η のとき。ξ が 3 未満なら鉄筋は不要です。</translation>
    </message>
    <message>
      <source>For N &lt; 0.</source>
      <translation>N &lt; 0 のとき。</translation>
    </message>
    <message>
      <source>For N &gt; 0.4 bDFc.</source>
      <translation>N &gt; 0.4 bDFc のとき。</translation>
    </message>
    <message>
      <source>For a beam on the column's centre line.</source>
      <translation>梁芯と柱芯が一致する場合。</translation>
    </message>
    <message>
      <source>For a central load.</source>
      <translation>中心荷重の場合。</translation>
    </message>
    <message>
      <source>For a cracked section. Of three real roots, the one in equilibrium is taken, not Cardano's (eq. 75).</source>
      <translation>ひび割れた断面に用います。実根が3つあるときは、カルダノの式 (75) ではなく釣合いを満たす根をとります。</translation>
    </message>
    <message>
      <source>For a moment beyond that of the balanced singly reinforced section.</source>
      <translation>単筋釣合い断面の抵抗モーメントを超えるとき。</translation>
    </message>
    <message>
      <source>For a neutral axis in the web: x &gt; t.</source>
      <translation>中立軸が腹部にあるとき（x &gt; t）。</translation>
    </message>
    <message>
      <source>For a settlement, select the support on the Frame tab, in a case of the kind Settlement.</source>
      <translation>支点沈下は、種類が「支点沈下」のケースで、「架構」タブから支点を選んで入力します。</translation>
    </message>
    <message>
      <source>For a simple beam under a uniform load. The printed minus sign is a speck.</source>
      <translation>等分布荷重を受ける単純梁に用います。原文の負号は汚れです。</translation>
    </message>
    <message>
      <source>For beams. pw counts up to 0.6 %.</source>
      <translation>梁に用います。pw は 0.6 % まで算入します。</translation>
    </message>
    <message>
      <source>For comparison. The check counts the web.</source>
      <translation>比較のための値です。検定は腹部圧縮を考慮しています。</translation>
    </message>
    <message>
      <source>For the moment, for 0.2 % of the concrete, and at most 200 mm the short way or 300 mm and 3t the long way.</source>
      <translation>曲げモーメントとコンクリート断面の 0.2 % から定め、短辺方向は 200 mm 以下、長辺方向は 300 mm 以下かつ 3t 以下とします。</translation>
    </message>
    <message>
      <source>For twice the stiffness of a square column. The text gives 2 to 3 times.</source>
      <translation>正方形柱の2倍の剛度となるせいです。原文は2〜3倍。</translation>
    </message>
    <message>
      <source>For {bar} at its short-term allowable stress.</source>
      <translation>{bar} が短期許容応力度に達している場合です。</translation>
    </message>
    <message>
      <source>Force</source>
      <translation>力</translation>
    </message>
    <message>
      <source>Force diagrams</source>
      <translation>応力図</translation>
    </message>
    <message>
      <source>Force shown</source>
      <translation>着目する力</translation>
    </message>
    <message>
      <source>Forces</source>
      <translation>応力</translation>
    </message>
    <message>
      <source>Forces and checks</source>
      <translation>断面力と検定</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>形式</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>算定式</translation>
    </message>
    <message>
      <source>Formula Sheet</source>
      <translation>公式集</translation>
    </message>
    <message>
      <source>Formwork</source>
      <translation>型枠</translation>
    </message>
    <message>
      <source>Forwards</source>
      <translation>正加力</translation>
    </message>
    <message>
      <source>Foundation Beams</source>
      <translation>基礎梁</translation>
    </message>
    <message>
      <source>Foundation beams need two or more feet at ground level, with no beams between them yet.</source>
      <translation>基礎梁には、地盤の高さに2つ以上の柱脚があり、その間にまだ梁がないことが必要です。</translation>
    </message>
    <message>
      <source>Frame</source>
      <translation>架構</translation>
    </message>
    <message>
      <source>Frame {name}</source>
      <translation>架構 {name}</translation>
    </message>
    <message>
      <source>Frames</source>
      <translation>架構</translation>
    </message>
    <message>
      <source>Frames are plane, linear and elastic, with the stiffness of the gross concrete. Walking from a member's start to its end, its top face is on the left, and Q = dM/dx. x is to the right, y is up, and applied moments and reactions are anticlockwise.</source>
      <translation>架構は平面・線形弾性とし、剛性はコンクリート全断面によります。部材の始端から終端に向かって左側が断面の上縁で、Q = dM/dx です。x は右向き、y は上向き、作用モーメントと反力モーメントは反時計回りを正とします。</translation>
    </message>
    <message>
      <source>Framing</source>
      <translation>梁の配置</translation>
    </message>
    <message>
      <source>Free body</source>
      <translation>力の釣合い</translation>
    </message>
    <message>
      <source>From</source>
      <translation>始点</translation>
    </message>
    <message>
      <source>From D29 the law allows 195 N/mm² at most, which the printed table leaves out.</source>
      <translation>D29 以上は法令により 195 N/mm² が上限です。原文の表には記載がありません。</translation>
    </message>
    <message>
      <source>From each node to D/4 short of the joint's face.</source>
      <translation>節点から、フェイスの D/4 手前までを剛域とします。</translation>
    </message>
    <message>
      <source>From the centre line to the girder</source>
      <translation>橋の中心から主桁までの距離</translation>
    </message>
    <message>
      <source>From the face at the start</source>
      <translation>始端フェイスからの距離</translation>
    </message>
    <message>
      <source>From the face to the outer bars' centres</source>
      <translation>表面から外側の鉄筋中心まで</translation>
    </message>
    <message>
      <source>From the floors</source>
      <translation>床の負担幅</translation>
    </message>
    <message>
      <source>From the left and from the ground. Add a length to repeat the last bay or storey; 3×6000 will do.</source>
      <translation>左から、下から順に。値を追加すると最後のスパン・階を繰り返します。3×6000 とも書けます。</translation>
    </message>
    <message>
      <source>From the loads</source>
      <translation>荷重から算定</translation>
    </message>
    <message>
      <source>From the section</source>
      <translation>断面から算定</translation>
    </message>
    <message>
      <source>From the start</source>
      <translation>始端からの距離</translation>
    </message>
    <message>
      <source>From the tension face to the bar centres</source>
      <translation>引張縁から鉄筋中心まで</translation>
    </message>
    <message>
      <source>From the top face to the bar centres</source>
      <translation>上端から鉄筋中心までの距離</translation>
    </message>
    <message>
      <source>Front overhang</source>
      <translation>前方の張出し</translation>
    </message>
    <message>
      <source>Furnace slag</source>
      <translation>鉱さい</translation>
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
      <source>Garage</source>
      <translation>自動車車庫・通路</translation>
    </message>
    <message>
      <source>Geometry, loads placed by hand, and modelling</source>
      <translation>形状、手入力の荷重、モデル化</translation>
    </message>
    <message>
      <source>Girder</source>
      <translation>主桁</translation>
    </message>
    <message>
      <source>Girder G{number}</source>
      <translation>主桁 G{number}</translation>
    </message>
    <message>
      <source>Girder shown</source>
      <translation>表示する主桁</translation>
    </message>
    <message>
      <source>Girder spacing</source>
      <translation>主桁の間隔</translation>
    </message>
    <message>
      <source>Girders</source>
      <translation>主桁</translation>
    </message>
    <message>
      <source>Give one spacing fewer than there are axles: {count}.</source>
      <translation>軸距は軸数より1つ少なく、{count} 個入力してください。</translation>
    </message>
    <message>
      <source>Go on, to reveal the working line by line.</source>
      <translation>続けると、計算過程を1行ずつ表示します。</translation>
    </message>
    <message>
      <source>Gotō 1953, eq. {equation}</source>
      <translation>後藤 1953、式 ({equation})</translation>
    </message>
    <message>
      <source>Gotō 1953, section 2</source>
      <translation>後藤 1953、第2節</translation>
    </message>
    <message>
      <source>Gotō names these but does not publish them. They are found by numerical search on his assumptions: stiffness as d³, bending alone, and the first minimum of the volume as k grows. Volumes are of the effective depths.</source>
      <translation>これらは後藤が言及しながら発表していない形式です。後藤の仮定（剛性は d³ に比例、曲げのみ、k を増やしたときの最初の極小）のもとで数値的に探索します。容積は有効高さによる値です。</translation>
    </message>
    <message>
      <source>Gotō's case</source>
      <translation>後藤の場合分け</translation>
    </message>
    <message>
      <source>Gotō's charts</source>
      <translation>後藤の図表</translation>
    </message>
    <message>
      <source>Gotō's economic portal</source>
      <translation>後藤の経済的門形ラーメン</translation>
    </message>
    <message>
      <source>Gotō's thicknesses, {slab} and {leg}, are rounded up in steps of {step}.</source>
      <translation>後藤の方法による厚さ {slab} と {leg} を、{step} 単位で切り上げます。</translation>
    </message>
    <message>
      <source>Gotō: the economic portal</source>
      <translation>後藤: 経済的門形ラーメン</translation>
    </message>
    <message>
      <source>Governed by</source>
      <translation>組合せ</translation>
    </message>
    <message>
      <source>Governing working</source>
      <translation>決定ケースの計算過程</translation>
    </message>
    <message>
      <source>Governs:</source>
      <translation>採用：</translation>
    </message>
    <message>
      <source>Granite</source>
      <translation>花こう岩</translation>
    </message>
    <message>
      <source>Gravel or sand</source>
      <translation>砂利または砂</translation>
    </message>
    <message>
      <source>Gravel, dry</source>
      <translation>砂利（乾）</translation>
    </message>
    <message>
      <source>Gravel, wet</source>
      <translation>砂利（湿）</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>部材群</translation>
    </message>
    <message>
      <source>G{number} by the lever rule</source>
      <translation>G{number}（単純分配）</translation>
    </message>
    <message>
      <source>G{number} on elastic stringers</source>
      <translation>G{number}（弾性縦桁）</translation>
    </message>
    <message>
      <source>Half of both bays</source>
      <translation>前後の奥行の半分</translation>
    </message>
    <message>
      <source>Handrail height</source>
      <translation>高欄の高さ</translation>
    </message>
    <message>
      <source>Handrail weight</source>
      <translation>高欄重量（片側）</translation>
    </message>
    <message>
      <source>Hard sandstone</source>
      <translation>砂岩（硬質）</translation>
    </message>
    <message>
      <source>Haunch</source>
      <translation>ハンチ</translation>
    </message>
    <message>
      <source>Haunch length</source>
      <translation>ハンチ長さ</translation>
    </message>
    <message>
      <source>Haunch, end</source>
      <translation>ハンチ（終端）</translation>
    </message>
    <message>
      <source>Haunch, start</source>
      <translation>ハンチ（始端）</translation>
    </message>
    <message>
      <source>Haunches in an earthquake</source>
      <translation>地震時のハンチ</translation>
    </message>
    <message>
      <source>Head</source>
      <translation>柱頭</translation>
    </message>
    <message>
      <source>Height at which it acts</source>
      <translation>作用高さ</translation>
    </message>
    <message>
      <source>Height h</source>
      <translation>高さ h</translation>
    </message>
    <message>
      <source>Height h = {length}</source>
      <translation>高さ h = {length}</translation>
    </message>
    <message>
      <source>Height of a panel's triangle or trapezoid</source>
      <translation>三角形・台形の高さ</translation>
    </message>
    <message>
      <source>Height of the building</source>
      <translation>建物の高さ</translation>
    </message>
    <message>
      <source>Height of the legs</source>
      <translation>脚の高さ</translation>
    </message>
    <message>
      <source>Height of the storey above</source>
      <translation>上層の層高</translation>
    </message>
    <message>
      <source>Height of the storey below</source>
      <translation>下層の層高</translation>
    </message>
    <message>
      <source>Height of wall</source>
      <translation>壁面の高さ</translation>
    </message>
    <message>
      <source>Held</source>
      <translation>一定荷重</translation>
    </message>
    <message>
      <source>Here M is positive with tension on the member's right, as in the diagrams.</source>
      <translation>ここでの M は、応力図と同じく部材の右側が引張のときを正とします。</translation>
    </message>
    <message>
      <source>Hide the Answers</source>
      <translation>答えを隠す</translation>
    </message>
    <message>
      <source>Hide the Last Step</source>
      <translation>1つ前に戻して隠す</translation>
    </message>
    <message>
      <source>Hinge</source>
      <translation>ピン接合</translation>
    </message>
    <message>
      <source>Hinged feet</source>
      <translation>脚部ヒンジ</translation>
    </message>
    <message>
      <source>Hinged feet, haunched</source>
      <translation>脚部ヒンジ・ハンチ付き</translation>
    </message>
    <message>
      <source>Hinges</source>
      <translation>ピン接合</translation>
    </message>
    <message>
      <source>Hinges form at the yield moments, those of the columns under their axial forces at collapse. These are turning, or about to:</source>
      <translation>ヒンジは降伏モーメントで生じ、柱は崩壊時の軸力に対する値を用います。回転中（またはその直前）のヒンジは次のとおりです。</translation>
    </message>
    <message>
      <source>Hole</source>
      <translation>孔</translation>
    </message>
    <message>
      <source>Hole {number}</source>
      <translation>孔 {number}</translation>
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
      <source>Hoops</source>
      <translation>帯筋</translation>
    </message>
    <message>
      <source>Horizontal capacity</source>
      <translation>保有水平耐力</translation>
    </message>
    <message>
      <source>Horizontal capacity needed</source>
      <translation>必要保有水平耐力</translation>
    </message>
    <message>
      <source>How far from the faces the extra bars of mid-span stop. Usually l/4 less D.</source>
      <translation>中央の追加筋を止める、フェイスからの距離。標準は l/4 − D です。</translation>
    </message>
    <message>
      <source>How far the extra bars of this end go from the face. Usually l/4 and 15 diameters.</source>
      <translation>この端の追加筋の、フェイスからの長さ。標準は l/4 + 15db です。</translation>
    </message>
    <message>
      <source>If cracks were allowed, these stirrups would do.</source>
      <translation>ひび割れを許容するなら、次の補強筋で足ります。</translation>
    </message>
    <message>
      <source>If the hoops are one continuous spiral. The checks do not count on that.</source>
      <translation>帯筋が連続したらせん筋である場合の値です。検定には用いません。</translation>
    </message>
    <message>
      <source>Impact factor</source>
      <translation>衝撃係数</translation>
    </message>
    <message>
      <source>Impact of trucks and trams</source>
      <translation>自動車・軌道車両の衝撃係数</translation>
    </message>
    <message>
      <source>Impact on a railway bridge</source>
      <translation>鉄道橋の衝撃係数</translation>
    </message>
    <message>
      <source>Impact, by the 1926 rules</source>
      <translation>衝撃を考慮（1926年細則案）</translation>
    </message>
    <message>
      <source>Import Actions</source>
      <translation>設計応力の読み込み</translation>
    </message>
    <message>
      <source>Import Actions…</source>
      <translation>設計応力を読み込む…</translation>
    </message>
    <message>
      <source>In "{heading}", N may be the symbol or newtons. Write the unit, as in "N (kN)".</source>
      <translation>「{heading}」の N は記号ともニュートンとも読めます。「N (kN)」のように単位を書いてください。</translation>
    </message>
    <message>
      <source>In a file with semicolons, "{text}" may have decimals or thousands. Save it as xlsx.</source>
      <translation>セミコロン区切りのファイルでは「{text}」の小数点と桁区切りを区別できません。xlsx で保存してください。</translation>
    </message>
    <message>
      <source>In a frame: bars at the start and the end</source>
      <translation>架構での配筋: 始端と終端</translation>
    </message>
    <message>
      <source>In proportion to the present bars</source>
      <translation>現在の配筋に比例させた必要量</translation>
    </message>
    <message>
      <source>In the frame's plane, in the storey beneath this floor</source>
      <translation>この階の下の層にある、構面内の壁</translation>
    </message>
    <message>
      <source>Include self-weight</source>
      <translation>自重を含める</translation>
    </message>
    <message>
      <source>Increase for a soft storey</source>
      <translation>剛性率による割増係数</translation>
    </message>
    <message>
      <source>Increase for eccentricity</source>
      <translation>偏心率による割増係数</translation>
    </message>
    <message>
      <source>Inflection height</source>
      <translation>反曲点高比</translation>
    </message>
    <message>
      <source>Influence line</source>
      <translation>影響線</translation>
    </message>
    <message>
      <source>Influence line: {title}</source>
      <translation>影響線: {title}</translation>
    </message>
    <message>
      <source>Influence lines</source>
      <translation>影響線</translation>
    </message>
    <message>
      <source>Influence lines and moving loads</source>
      <translation>影響線と移動荷重</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>入力データ</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>入力値</translation>
    </message>
    <message>
      <source>It acts 1.8 m above the rails.</source>
      <translation>レール面上1.8 mに作用します。</translation>
    </message>
    <message>
      <source>It acts 1.8 m above the rails. The scan gives the larger share to the wider curve; this reading is unconfirmed.</source>
      <translation>レール面上1.8 mに作用します。原文は半径の大きい方に大きな割合を与えていますが、逆に読んでいます（未確認）。</translation>
    </message>
    <message>
      <source>It acts where the support leaves the node free.</source>
      <translation>支点が拘束していない方向に働きます。</translation>
    </message>
    <message>
      <source>It ends D/4 short of the joint's face.</source>
      <translation>フェイスの D/4 手前までとします。</translation>
    </message>
    <message>
      <source>It forces a member to change its length. Switch axial deformation on, and rigid floors off.</source>
      <translation>部材の長さを強制的に変える荷重です。軸変形を考慮し、剛床を解除してください。</translation>
    </message>
    <message>
      <source>It holds while the tension bars yield well before the concrete crushes.</source>
      <translation>圧壊より十分前に引張鉄筋が降伏する場合に成り立ちます。</translation>
    </message>
    <message>
      <source>It lies on every span that is not wholly beneath another, and reaches the beams as a floor load does.</source>
      <translation>上階に完全には覆われていないスパンに載り、床荷重と同じように梁へ伝わります。</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>対象</translation>
    </message>
    <message>
      <source>Its share of the handrails' weight</source>
      <translation>高欄重量の負担分</translation>
    </message>
    <message>
      <source>Joint and storey equations</source>
      <translation>節点方程式と層方程式</translation>
    </message>
    <message>
      <source>Joint hoop ratio</source>
      <translation>接合部の帯筋比</translation>
    </message>
    <message>
      <source>Joint hoop size</source>
      <translation>接合部の帯筋径</translation>
    </message>
    <message>
      <source>Joint hoop spacing</source>
      <translation>接合部の帯筋間隔</translation>
    </message>
    <message>
      <source>Joint hoops</source>
      <translation>接合部帯筋</translation>
    </message>
    <message>
      <source>Joint shear</source>
      <translation>接合部のせん断</translation>
    </message>
    <message>
      <source>Joint {name}</source>
      <translation>節点 {name}</translation>
    </message>
    <message>
      <source>Joints</source>
      <translation>柱梁接合部</translation>
    </message>
    <message>
      <source>K is usually 0.1 to 0.3.</source>
      <translation>K は通常 0.1〜0.3 です。</translation>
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
      <source>Lap length</source>
      <translation>重ね継手長さ</translation>
    </message>
    <message>
      <source>Lap, other bars</source>
      <translation>継手長さ（その他）</translation>
    </message>
    <message>
      <source>Lap, top bars</source>
      <translation>継手長さ（上端筋）</translation>
    </message>
    <message>
      <source>Largest</source>
      <translation>最大</translation>
    </message>
    <message>
      <source>Largest Fs</source>
      <translation>Fs の最大値</translation>
    </message>
    <message>
      <source>Largest aggregate</source>
      <translation>粗骨材の最大寸法</translation>
    </message>
    <message>
      <source>Largest difference</source>
      <translation>最大の差</translation>
    </message>
    <message>
      <source>Largest drift angle</source>
      <translation>最大層間変形角</translation>
    </message>
    <message>
      <source>Largest moment under the live load</source>
      <translation>活荷重による最大モーメント</translation>
    </message>
    <message>
      <source>Largest movement of a node</source>
      <translation>節点の最大変位</translation>
    </message>
    <message>
      <source>Largest ratio</source>
      <translation>最大検定比</translation>
    </message>
    <message>
      <source>Largest shear stress</source>
      <translation>最大せん断応力度</translation>
    </message>
    <message>
      <source>Largest under the moving load</source>
      <translation>移動荷重による最大</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>材料</translation>
    </message>
    <message>
      <source>Layer {number}</source>
      <translation>鉄筋 {number}</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>配筋の段数</translation>
    </message>
    <message>
      <source>Layers, at their depths</source>
      <translation>鉄筋の段と上縁からの位置</translation>
    </message>
    <message>
      <source>Least Rs</source>
      <translation>Rs の最小値</translation>
    </message>
    <message>
      <source>Least clear spacing of main bars</source>
      <translation>主筋のあきの最小値</translation>
    </message>
    <message>
      <source>Least compression steel that lets the bars govern</source>
      <translation>鉄筋で決まるための最小複筋比</translation>
    </message>
    <message>
      <source>Least concrete</source>
      <translation>コンクリート最小</translation>
    </message>
    <message>
      <source>Least main steel</source>
      <translation>最小主筋量</translation>
    </message>
    <message>
      <source>Least main steel of a column</source>
      <translation>柱の最小主筋量</translation>
    </message>
    <message>
      <source>Least radius of gyration</source>
      <translation>最小断面二次半径</translation>
    </message>
    <message>
      <source>Least tension steel</source>
      <translation>最小引張鉄筋量</translation>
    </message>
    <message>
      <source>Least tension steel of a beam</source>
      <translation>梁の最小引張鉄筋量</translation>
    </message>
    <message>
      <source>Least thickness</source>
      <translation>必要厚さ</translation>
    </message>
    <message>
      <source>Least thickness of a leg: as stated, or for a slenderness of 50</source>
      <translation>脚の最小厚さ（指定値、または細長比50による値）</translation>
    </message>
    <message>
      <source>Least thickness of a slab</source>
      <translation>スラブの必要厚さ</translation>
    </message>
    <message>
      <source>Left empty, it is the economic one. Drag the point on a chart to see what another costs.</source>
      <translation>空欄なら経済的な値です。図の点をドラッグすると、別の値での増加量が分かります。</translation>
    </message>
    <message>
      <source>Legs</source>
      <translation>脚</translation>
    </message>
    <message>
      <source>Legs d</source>
      <translation>脚 d</translation>
    </message>
    <message>
      <source>Legs too thin to build</source>
      <translation>脚が薄すぎて施工できません</translation>
    </message>
    <message>
      <source>Legs {thickness}</source>
      <translation>脚 {thickness}</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>長さ</translation>
    </message>
    <message>
      <source>Length of a bearing</source>
      <translation>支承の長さ</translation>
    </message>
    <message>
      <source>Length of the flange between restraints</source>
      <translation>フランジの固定点間距離</translation>
    </message>
    <message>
      <source>Length of the member</source>
      <translation>部材の長さ</translation>
    </message>
    <message>
      <source>Length of the panel along the frame</source>
      <translation>構面方向のスラブ区画の長さ</translation>
    </message>
    <message>
      <source>Length over least width</source>
      <translation>材長と最小径の比</translation>
    </message>
    <message>
      <source>Length over which cut-off bars are needed, with both ends yielding</source>
      <translation>カットオフ筋が必要な長さ（両端降伏）</translation>
    </message>
    <message>
      <source>Length over which the bars are needed</source>
      <translation>鉄筋が計算上必要な長さ</translation>
    </message>
    <message>
      <source>Length taken</source>
      <translation>占有長さ</translation>
    </message>
    <message>
      <source>Length that cut-off bars need</source>
      <translation>カットオフ筋の必要長さ</translation>
    </message>
    <message>
      <source>Lengthen the cut-off bars, or run more bars through.</source>
      <translation>カットオフ筋を長くするか、通し筋を増やしてください。</translation>
    </message>
    <message>
      <source>Lengths are each way from mid-span. The bars count as needed to the quarter points at least.</source>
      <translation>長さはスパン中央から片側の値です。少なくとも1/4点までは必要な鉄筋とみなします。</translation>
    </message>
    <message>
      <source>Lengths in {unit}</source>
      <translation>寸法 {unit}</translation>
    </message>
    <message>
      <source>Less the crowd that gives way, times its area</source>
      <translation>占有範囲の群衆荷重 × 面積（控除）</translation>
    </message>
    <message>
      <source>Lesson</source>
      <translation>レッスン</translation>
    </message>
    <message>
      <source>Lessons</source>
      <translation>レッスン</translation>
    </message>
    <message>
      <source>Level, from the top</source>
      <translation>走行する梁（上から）</translation>
    </message>
    <message>
      <source>Lever arm</source>
      <translation>応力中心間距離</translation>
    </message>
    <message>
      <source>Lever arm of a T-beam, web ignored</source>
      <translation>T形梁の応力中心間距離（腹部圧縮を無視）</translation>
    </message>
    <message>
      <source>Lever arm of a doubly reinforced rectangle</source>
      <translation>複筋長方形梁の応力中心間距離</translation>
    </message>
    <message>
      <source>Lever arm of a singly reinforced rectangle</source>
      <translation>単筋長方形梁の応力中心間距離</translation>
    </message>
    <message>
      <source>Lever arm of the cracked section in plain bending</source>
      <translation>純曲げを受けるひび割れ断面の応力中心間距離</translation>
    </message>
    <message>
      <source>Lever arm, taken as 7d/8</source>
      <translation>応力中心間距離 (7d/8)</translation>
    </message>
    <message>
      <source>Lever rule</source>
      <translation>単純分配</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>ライト</translation>
    </message>
    <message>
      <source>Lime mortar</source>
      <translation>石灰モルタル</translation>
    </message>
    <message>
      <source>Limit on a column's axial force</source>
      <translation>柱の軸方向力の制限</translation>
    </message>
    <message>
      <source>Live</source>
      <translation>積載荷重</translation>
    </message>
    <message>
      <source>Live load and finishes</source>
      <translation>積載荷重と仕上げ荷重</translation>
    </message>
    <message>
      <source>Live load for the earthquake</source>
      <translation>地震用積載荷重</translation>
    </message>
    <message>
      <source>Live load for the frame</source>
      <translation>架構用積載荷重</translation>
    </message>
    <message>
      <source>Live load for the slab</source>
      <translation>床用積載荷重</translation>
    </message>
    <message>
      <source>Live load on {member}</source>
      <translation>{member} の積載荷重</translation>
    </message>
    <message>
      <source>Live, earthquake</source>
      <translation>積載（地震用）</translation>
    </message>
    <message>
      <source>Live, frame</source>
      <translation>積載（架構用）</translation>
    </message>
    <message>
      <source>Live, slab</source>
      <translation>積載（床用）</translation>
    </message>
    <message>
      <source>Live: slab, frame, earthquake</source>
      <translation>積載荷重（床・架構・地震）</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>荷重</translation>
    </message>
    <message>
      <source>Load across the bridge</source>
      <translation>橋軸直角方向の荷重</translation>
    </message>
    <message>
      <source>Load case</source>
      <translation>荷重ケース</translation>
    </message>
    <message>
      <source>Load factor</source>
      <translation>荷重係数</translation>
    </message>
    <message>
      <source>Load factor at collapse</source>
      <translation>崩壊荷重係数</translation>
    </message>
    <message>
      <source>Load number</source>
      <translation>荷重の無次元量</translation>
    </message>
    <message>
      <source>Load number W</source>
      <translation>荷重の係数 W</translation>
    </message>
    <message>
      <source>Load number at which k is the minimum of curve A</source>
      <translation>k が曲線Aの極小点となる W</translation>
    </message>
    <message>
      <source>Load on the slab</source>
      <translation>版上の荷重</translation>
    </message>
    <message>
      <source>Load per area</source>
      <translation>単位面積あたりの荷重</translation>
    </message>
    <message>
      <source>Load per length</source>
      <translation>単位長さあたりの荷重</translation>
    </message>
    <message>
      <source>Load that follows</source>
      <translation>後続の等分布荷重</translation>
    </message>
    <message>
      <source>Load with the cover's weight</source>
      <translation>かぶりの重量を含む荷重</translation>
    </message>
    <message>
      <source>Loaded length</source>
      <translation>載荷長</translation>
    </message>
    <message>
      <source>Loads</source>
      <translation>荷重</translation>
    </message>
    <message>
      <source>Loads from the floors</source>
      <translation>床から荷重を求める</translation>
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
      <source>Loads in {unit}; line loads at their peak</source>
      <translation>荷重 {unit}（分布荷重は最大値）</translation>
    </message>
    <message>
      <source>Loads on the deck slab</source>
      <translation>床版の荷重</translation>
    </message>
    <message>
      <source>Loads on the frame</source>
      <translation>架構に作用する荷重</translation>
    </message>
    <message>
      <source>Loads on {member}</source>
      <translation>{member} の荷重</translation>
    </message>
    <message>
      <source>Locomotive K-18</source>
      <translation>機関車 K-18</translation>
    </message>
    <message>
      <source>Long column</source>
      <translation>長柱</translation>
    </message>
    <message>
      <source>Long column, about the other axis</source>
      <translation>長柱（直交方向）</translation>
    </message>
    <message>
      <source>Long span</source>
      <translation>長径間</translation>
    </message>
    <message>
      <source>Long term</source>
      <translation>長期</translation>
    </message>
    <message>
      <source>Long term, cracks allowed</source>
      <translation>長期（ひび割れ許容）</translation>
    </message>
    <message>
      <source>Long term, no cracks</source>
      <translation>長期（ひび割れなし）</translation>
    </message>
    <message>
      <source>Long term: dead and live. Short term: with ± earthquake, ± wind, snow or ± temperature.</source>
      <translation>長期は固定＋積載、短期はそれに ±地震、±風、雪、±温度のいずれかを加えます。</translation>
    </message>
    <message>
      <source>Long-term allowable stress</source>
      <translation>長期許容応力度</translation>
    </message>
    <message>
      <source>Long-term allowable stress, as given</source>
      <translation>指定した長期許容応力度</translation>
    </message>
    <message>
      <source>Long-term bond of deformed top bars</source>
      <translation>長期許容付着応力度（異形・上端筋）</translation>
    </message>
    <message>
      <source>Long-term bond of other deformed bars</source>
      <translation>長期許容付着応力度（異形・その他）</translation>
    </message>
    <message>
      <source>Long-term bond of other round bars</source>
      <translation>長期許容付着応力度（丸鋼・その他）</translation>
    </message>
    <message>
      <source>Long-term bond of round top bars</source>
      <translation>長期許容付着応力度（丸鋼・上端筋）</translation>
    </message>
    <message>
      <source>Longest compression flange between restraints</source>
      <translation>圧縮フランジの最大固定点間距離</translation>
    </message>
    <message>
      <source>Longest riveted tie</source>
      <translation>リベット接合の引張材の最大長さ</translation>
    </message>
    <message>
      <source>Longest steel strut</source>
      <translation>鋼圧縮材の最大長さ</translation>
    </message>
    <message>
      <source>Longest strut of wind bracing</source>
      <translation>対風構の圧縮材の最大長さ</translation>
    </message>
    <message>
      <source>Longitudinal load on a railway bridge</source>
      <translation>鉄道橋の縦荷重</translation>
    </message>
    <message>
      <source>M ({unit}) on the tension side</source>
      <translation>M ({unit}) 引張側に描画</translation>
    </message>
    <message>
      <source>M and My are each checked alone, with N. Their joint effect is not calculated.</source>
      <translation>M と My は、それぞれ単独で N と組み合わせて検定します。同時に作用する場合は計算しません。</translation>
    </message>
    <message>
      <source>M end</source>
      <translation>M 終端</translation>
    </message>
    <message>
      <source>M foot</source>
      <translation>M 柱脚</translation>
    </message>
    <message>
      <source>M head</source>
      <translation>M 柱頭</translation>
    </message>
    <message>
      <source>M is within the balanced moment, so no compression bars are needed.</source>
      <translation>M は釣合い断面の抵抗モーメント以下なので、圧縮鉄筋は不要です。</translation>
    </message>
    <message>
      <source>M left</source>
      <translation>M 左端</translation>
    </message>
    <message>
      <source>M max</source>
      <translation>M 最大</translation>
    </message>
    <message>
      <source>M middle</source>
      <translation>M 中央</translation>
    </message>
    <message>
      <source>M min</source>
      <translation>M 最小</translation>
    </message>
    <message>
      <source>M right</source>
      <translation>M 右端</translation>
    </message>
    <message>
      <source>M start</source>
      <translation>M 始端</translation>
    </message>
    <message>
      <source>M, dead</source>
      <translation>M 死荷重</translation>
    </message>
    <message>
      <source>M, live max</source>
      <translation>M 活荷重最大</translation>
    </message>
    <message>
      <source>M, live min</source>
      <translation>M 活荷重最小</translation>
    </message>
    <message>
      <source>Macadam</source>
      <translation>マカダム舗装</translation>
    </message>
    <message>
      <source>Main bars</source>
      <translation>主筋</translation>
    </message>
    <message>
      <source>Main bars for M</source>
      <translation>M に対する主筋</translation>
    </message>
    <message>
      <source>Main bars for My</source>
      <translation>My に対する主筋</translation>
    </message>
    <message>
      <source>Main bars go from node to node. Laps, hooks and anchorage are not counted.</source>
      <translation>主筋は節点間の長さで計上し、継手・フック・定着は含みません。</translation>
    </message>
    <message>
      <source>Main bars of a beam</source>
      <translation>梁の主筋</translation>
    </message>
    <message>
      <source>Make It a Frame</source>
      <translation>架構に変換</translation>
    </message>
    <message>
      <source>Make the column larger or its concrete stronger, or use fewer beam bars.</source>
      <translation>柱を大きくするかコンクリート強度を上げる、または梁主筋を減らしてください。</translation>
    </message>
    <message>
      <source>Make the column larger, or its concrete stronger.</source>
      <translation>柱を大きくするか、コンクリート強度を上げてください。</translation>
    </message>
    <message>
      <source>Make the column larger.</source>
      <translation>柱を大きくしてください。</translation>
    </message>
    <message>
      <source>Make the section larger, or its concrete stronger.</source>
      <translation>断面を大きくするか、コンクリート強度を上げてください。</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>マニュアル</translation>
    </message>
    <message>
      <source>Marble</source>
      <translation>大理石</translation>
    </message>
    <message>
      <source>Mark</source>
      <translation>符号</translation>
    </message>
    <message>
      <source>Mark {name}</source>
      <translation>符号 {name}</translation>
    </message>
    <message>
      <source>Marks changed: {count}. Every check of the members passes.</source>
      <translation>{count} 符号を変更しました。部材の検定はすべてOKです。</translation>
    </message>
    <message>
      <source>Marks changed: {count}. No check fails, but some could not be made.</source>
      <translation>{count} 符号を変更しました。NGはありませんが、未検定の項目があります。</translation>
    </message>
    <message>
      <source>Marks changed: {count}. Not every check passes.</source>
      <translation>{count} 符号を変更しました。OKにならない検定があります。</translation>
    </message>
    <message>
      <source>Marks on the curve</source>
      <translation>曲線上の特性点</translation>
    </message>
    <message>
      <source>Materials</source>
      <translation>材料</translation>
    </message>
    <message>
      <source>Mean axial stress</source>
      <translation>平均軸方向応力度</translation>
    </message>
    <message>
      <source>Mean axial stress that counts in shear</source>
      <translation>せん断強度に算入する平均軸方向応力度</translation>
    </message>
    <message>
      <source>Mean bond stress</source>
      <translation>平均付着応力度</translation>
    </message>
    <message>
      <source>Mean height of the columns</source>
      <translation>柱の平均高さ</translation>
    </message>
    <message>
      <source>Mean k</source>
      <translation>平均剛比</translation>
    </message>
    <message>
      <source>Mean of rs over all storeys</source>
      <translation>全層の rs の平均</translation>
    </message>
    <message>
      <source>Mean span of the beams</source>
      <translation>梁の平均スパン</translation>
    </message>
    <message>
      <source>Mean stiffness ratio</source>
      <translation>平均剛比</translation>
    </message>
    <message>
      <source>Mean stiffness ratio, on a support</source>
      <translation>平均剛比（最下層）</translation>
    </message>
    <message>
      <source>Mean stiffness ratio, with beams above and below</source>
      <translation>平均剛比（一般層）</translation>
    </message>
    <message>
      <source>Member</source>
      <translation>部材</translation>
    </message>
    <message>
      <source>Member checks</source>
      <translation>部材の検定</translation>
    </message>
    <message>
      <source>Member schedule and bar elevations</source>
      <translation>断面リストと配筋図</translation>
    </message>
    <message>
      <source>Member schedule, bar elevations and quantities</source>
      <translation>断面リスト、配筋図、数量</translation>
    </message>
    <message>
      <source>Member sizes and floor loads</source>
      <translation>部材断面の仮定と床荷重</translation>
    </message>
    <message>
      <source>Member {name}</source>
      <translation>部材 {name}</translation>
    </message>
    <message>
      <source>Member {name} cannot be ranked: its shear strength is not known.</source>
      <translation>部材 {name} はせん断耐力が不明のため、種別を判定できません。</translation>
    </message>
    <message>
      <source>Member {name} has a haunch. Give it a yield moment of your own.</source>
      <translation>部材 {name} にはハンチがあります。降伏モーメントを直接入力してください。</translation>
    </message>
    <message>
      <source>Members</source>
      <translation>部材</translation>
    </message>
    <message>
      <source>Members at the mechanism</source>
      <translation>メカニズム時の部材</translation>
    </message>
    <message>
      <source>Members have the stiffness of their gross concrete, along their centre lines.</source>
      <translation>部材は中心線に置換し、コンクリート全断面の剛性とします。</translation>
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
      <source>Method</source>
      <translation>計算方法</translation>
    </message>
    <message>
      <source>Method {method}</source>
      <translation>{method}法</translation>
    </message>
    <message>
      <source>Mid-span</source>
      <translation>中央</translation>
    </message>
    <message>
      <source>Middle</source>
      <translation>中央</translation>
    </message>
    <message>
      <source>Modelling</source>
      <translation>モデル化</translation>
    </message>
    <message>
      <source>Modelling: {switches}</source>
      <translation>モデル化：{switches}</translation>
    </message>
    <message>
      <source>Modular ratio</source>
      <translation>ヤング係数比</translation>
    </message>
    <message>
      <source>Modular ratio from the moduli</source>
      <translation>ヤング係数から求めるヤング係数比</translation>
    </message>
    <message>
      <source>Modular ratio less the concrete that a bar displaces</source>
      <translation>鉄筋位置のコンクリートを控除したヤング係数比</translation>
    </message>
    <message>
      <source>Modular ratio n</source>
      <translation>ヤング係数比 n</translation>
    </message>
    <message>
      <source>Modular ratio of bars in working concrete</source>
      <translation>有効なコンクリート内の鉄筋のヤング係数比</translation>
    </message>
    <message>
      <source>Modulus over that of the first member</source>
      <translation>最初の部材に対するヤング係数の比</translation>
    </message>
    <message>
      <source>Moment</source>
      <translation>モーメント</translation>
    </message>
    <message>
      <source>Moment about the transformed centroid</source>
      <translation>等価断面図心まわりのモーメント</translation>
    </message>
    <message>
      <source>Moment and curvature by fibres, up to crushing</source>
      <translation>ファイバーモデルによる圧壊までのモーメント–曲率関係</translation>
    </message>
    <message>
      <source>Moment at a column's foot</source>
      <translation>柱脚の曲げモーメント</translation>
    </message>
    <message>
      <source>Moment at a column's head</source>
      <translation>柱頭の曲げモーメント</translation>
    </message>
    <message>
      <source>Moment at first yield</source>
      <translation>降伏モーメント</translation>
    </message>
    <message>
      <source>Moment at the corners</source>
      <translation>隅角部のモーメント</translation>
    </message>
    <message>
      <source>Moment at the left end</source>
      <translation>左端の曲げモーメント</translation>
    </message>
    <message>
      <source>Moment at the middle of the slab</source>
      <translation>水平版中央のモーメント</translation>
    </message>
    <message>
      <source>Moment at the right end</source>
      <translation>右端の曲げモーメント</translation>
    </message>
    <message>
      <source>Moment coefficient of a beam</source>
      <translation>梁のモーメント係数</translation>
    </message>
    <message>
      <source>Moment that a column's head can receive</source>
      <translation>柱頭が受け得るモーメント</translation>
    </message>
    <message>
      <source>Moment that the concrete allows</source>
      <translation>コンクリートで決まる許容曲げモーメント</translation>
    </message>
    <message>
      <source>Moment that the tension bars allow</source>
      <translation>引張鉄筋で決まる許容曲げモーメント</translation>
    </message>
    <message>
      <source>Moment under the dead load</source>
      <translation>死荷重によるモーメント</translation>
    </message>
    <message>
      <source>Moments of the columns at the joint</source>
      <translation>節点に集まる柱のモーメントの和</translation>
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
      <source>Moving</source>
      <translation>移動荷重</translation>
    </message>
    <message>
      <source>Multi-storey Frame</source>
      <translation>多層ラーメン</translation>
    </message>
    <message>
      <source>Multiple of every layer at which the exact check gives 1.00</source>
      <translation>精算の検定比が 1.00 となる、全鉄筋の倍率</translation>
    </message>
    <message>
      <source>Multiple of the present bars</source>
      <translation>現在の配筋に対する倍率</translation>
    </message>
    <message>
      <source>Murakami, {place}</source>
      <translation>村上 {place}</translation>
    </message>
    <message>
      <source>Muto's D-value method</source>
      <translation>武藤の D値法</translation>
    </message>
    <message>
      <source>Muto's method, beside the exact answer</source>
      <translation>武藤の方法と精算値の比較</translation>
    </message>
    <message>
      <source>My was read as the moment about the other axis, not as a yield moment.</source>
      <translation>My は降伏モーメントではなく、直交軸まわりのモーメントとして読みました。</translation>
    </message>
    <message>
      <source>Mz belongs to another set of axes. Head the main moment M, and the other My.</source>
      <translation>Mz は別の座標系の記号です。主方向のモーメントを M、直交方向を My としてください。</translation>
    </message>
    <message>
      <source>Mz, anticlockwise</source>
      <translation>Mz (反時計回り)</translation>
    </message>
    <message>
      <source>M–φ</source>
      <translation>M–φ</translation>
    </message>
    <message>
      <source>N ({unit}), compression +</source>
      <translation>N ({unit}) 圧縮が正</translation>
    </message>
    <message>
      <source>N ranges from {least} to {most} among the actions of this term. Any value between may govern.</source>
      <translation>同じ区分の設計応力で、N は {least} から {most} まで変動します。その間のどの値でも決まる可能性があります。</translation>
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
      <source>NG: {names}</source>
      <translation>NG：{names}</translation>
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
      <source>Naruoka (1953) asks how this share depends on the stringers' stiffness. The model is this program's own.</source>
      <translation>成岡 (1953) は、この分担率と縦桁の剛性との関係を問うています。モデルは本プログラム独自のものです。</translation>
    </message>
    <message>
      <source>Natural period</source>
      <translation>設計用一次固有周期</translation>
    </message>
    <message>
      <source>Needed</source>
      <translation>必要量</translation>
    </message>
    <message>
      <source>Neutral axis at crushing, with all bars yielding</source>
      <translation>終局時の中立軸（全鉄筋が降伏）</translation>
    </message>
    <message>
      <source>Neutral axis at which the concrete reaches its limit</source>
      <translation>コンクリートが許容応力度に達する中立軸</translation>
    </message>
    <message>
      <source>Neutral axis at which the steel reaches its limit</source>
      <translation>鉄筋が許容応力度に達する中立軸</translation>
    </message>
    <message>
      <source>Neutral axis for a given steel</source>
      <translation>鉄筋量を与えたときの中立軸</translation>
    </message>
    <message>
      <source>Neutral axis of a T-beam, web counted</source>
      <translation>T形梁の中立軸（腹部圧縮を考慮）</translation>
    </message>
    <message>
      <source>Neutral axis of a T-beam, web ignored</source>
      <translation>T形梁の中立軸（腹部圧縮を無視）</translation>
    </message>
    <message>
      <source>Neutral axis of a cracked column</source>
      <translation>ひび割れた柱の中立軸</translation>
    </message>
    <message>
      <source>Neutral axis of a cracked rectangle</source>
      <translation>ひび割れた長方形梁の中立軸</translation>
    </message>
    <message>
      <source>Neutral axis of a doubly reinforced T-beam, web ignored</source>
      <translation>複筋T形梁の中立軸（腹部圧縮を無視）</translation>
    </message>
    <message>
      <source>Neutral axis of a doubly reinforced rectangle</source>
      <translation>複筋長方形梁の中立軸</translation>
    </message>
    <message>
      <source>Neutral axis of a rectangle at crushing</source>
      <translation>長方形断面の終局時の中立軸</translation>
    </message>
    <message>
      <source>Neutral axis of a singly reinforced rectangle</source>
      <translation>単筋長方形梁の中立軸</translation>
    </message>
    <message>
      <source>Neutral axis that balances N</source>
      <translation>N と釣り合う中立軸</translation>
    </message>
    <message>
      <source>Neutral axis that balances N as the outermost bars yield</source>
      <translation>最外縁の鉄筋が降伏するときに N と釣り合う中立軸</translation>
    </message>
    <message>
      <source>Neutral axis under an eccentric thrust</source>
      <translation>偏心軸圧力を受ける断面の中立軸</translation>
    </message>
    <message>
      <source>Neutral axis with both stresses at their limits</source>
      <translation>釣合い断面の中立軸</translation>
    </message>
    <message>
      <source>Neutral-axis ratio of a doubly reinforced rectangle</source>
      <translation>複筋長方形梁の中立軸比</translation>
    </message>
    <message>
      <source>Neutral-axis ratio of a singly reinforced rectangle</source>
      <translation>単筋長方形梁の中立軸比</translation>
    </message>
    <message>
      <source>Neutral-axis ratio with both stresses at their limits</source>
      <translation>釣合い断面の中立軸比</translation>
    </message>
    <message>
      <source>New</source>
      <translation>新規</translation>
    </message>
    <message>
      <source>New Outline</source>
      <translation>外形を描く</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>次へ</translation>
    </message>
    <message>
      <source>No</source>
      <translation>なし</translation>
    </message>
    <message>
      <source>No actions were added.</source>
      <translation>設計応力は追加していません。</translation>
    </message>
    <message>
      <source>No actions yet. Press +, paste rows from a spreadsheet, or drop a CSV or xlsx file here.</source>
      <translation>設計応力がありません。＋ で追加するか、表計算ソフトから貼り付けるか、CSV・xlsx ファイルをここにドロップしてください。</translation>
    </message>
    <message>
      <source>No amount of steel in these places carries this action.</source>
      <translation>この位置に鉄筋をいくら入れても、この応力には耐えられません。</translation>
    </message>
    <message>
      <source>No arrangement of bars that fits this section carries every action. Make the section larger.</source>
      <translation>この断面に納まる配筋では、すべての設計応力には耐えられません。断面を大きくしてください。</translation>
    </message>
    <message>
      <source>No arrangement was found in {count} trials.</source>
      <translation>{count} 回の試行では配筋が見つかりませんでした。</translation>
    </message>
    <message>
      <source>No bars of the allowed sizes that fit this section carry its forces. Make it larger.</source>
      <translation>使用できる径では、この断面に納まり応力に耐える配筋がありません。断面を大きくしてください。</translation>
    </message>
    <message>
      <source>No bars were changed.</source>
      <translation>配筋の変更はありません。</translation>
    </message>
    <message>
      <source>No bars yet. Add a layer at the top or the bottom.</source>
      <translation>鉄筋がありません。上端か下端に段を追加してください。</translation>
    </message>
    <message>
      <source>No closed form applies. This is the straight stress line that balances N and M.</source>
      <translation>適用できる公式がないため、N と M に釣り合う応力直線を直接求めました。</translation>
    </message>
    <message>
      <source>No combination has an earthquake, so these checks do not apply.</source>
      <translation>地震力を含む組合せがないため、これらの検定は対象外です。</translation>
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
      <source>No member can take a moment, so no hinge can form.</source>
      <translation>曲げを負担できる部材がないため、ヒンジは生じません。</translation>
    </message>
    <message>
      <source>No messages.</source>
      <translation>メッセージはありません。</translation>
    </message>
    <message>
      <source>No multiple of this load makes a mechanism of hinges.</source>
      <translation>この荷重を何倍しても崩壊機構は形成されません。</translation>
    </message>
    <message>
      <source>No recovery copy can be kept in {folder}. Save often.</source>
      <translation>{folder} に復旧用のコピーを保存できません。こまめに保存してください。</translation>
    </message>
    <message>
      <source>No row of headings was found. Head the columns N, M and Q, each in its own cell.</source>
      <translation>見出しの行が見つかりません。N、M、Q をそれぞれ別のセルに見出しとして書いてください。</translation>
    </message>
    <message>
      <source>No steel is needed: the concrete carries this thrust alone.</source>
      <translation>鉄筋は不要です。コンクリートだけでこの軸圧力に耐えます。</translation>
    </message>
    <message>
      <source>No stirrups of the allowed sizes reach the least stirrup ratio.</source>
      <translation>使用できる鉄筋径では最小せん断補強筋比を満たせません。</translation>
    </message>
    <message>
      <source>No stresses until the frame is stable and has a load case.</source>
      <translation>架構が安定で荷重ケースがあれば、応力度が表示されます。</translation>
    </message>
    <message>
      <source>No tension steel can keep the concrete within its limit. The section is too small.</source>
      <translation>引張鉄筋ではコンクリートを許容応力度以下にできません。断面が不足しています。</translation>
    </message>
    <message>
      <source>No term is given, so every action was taken as long term.</source>
      <translation>長期・短期の指定がないため、すべて長期としました。</translation>
    </message>
    <message>
      <source>No units are given, so these were assumed: {units}.</source>
      <translation>単位の指定がないため、次のとおりとしました：{units}。</translation>
    </message>
    <message>
      <source>No-tension elastic stresses and the allowable moment</source>
      <translation>引張を無視した弾性応力度と許容曲げモーメント</translation>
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
      <source>Nodes</source>
      <translation>節点</translation>
    </message>
    <message>
      <source>None</source>
      <translation>なし</translation>
    </message>
    <message>
      <source>None below 600 mm, then a pair for each further 300 mm.</source>
      <translation>600 mm 未満は不要、以後 300 mm ごとに1段（2本）。</translation>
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
      <source>Not checked: {names}</source>
      <translation>未検定：{names}</translation>
    </message>
    <message>
      <source>Not given</source>
      <translation>未入力</translation>
    </message>
    <message>
      <source>Not given, and so taken as 0: {symbols}.</source>
      <translation>記載がないため 0 としました：{symbols}。</translation>
    </message>
    <message>
      <source>Not less than 0.65, which the printed text leaves out.</source>
      <translation>0.65 を下限とします（原文には記載なし）。</translation>
    </message>
    <message>
      <source>Not less than 0.72; the printed parabola dips just below that.</source>
      <translation>0.72 を下限とします。原文の放物線はこれをわずかに下回ります。</translation>
    </message>
    <message>
      <source>Not part of any combination or check.</source>
      <translation>組合せと検定には含みません。</translation>
    </message>
    <message>
      <source>Not to scale</source>
      <translation>縦横の縮尺は異なる</translation>
    </message>
    <message>
      <source>Not wholly checked</source>
      <translation>未検定あり</translation>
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
      <source>Nothing can turn or move, so the end moments are the fixed-end ones.</source>
      <translation>回転も移動もしないため、材端モーメントは固定端モーメントに等しくなります。</translation>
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
      <source>Now</source>
      <translation>変更後</translation>
    </message>
    <message>
      <source>Number</source>
      <translation>本数</translation>
    </message>
    <message>
      <source>Number of bars</source>
      <translation>鉄筋の本数</translation>
    </message>
    <message>
      <source>Number of girders</source>
      <translation>主桁の本数</translation>
    </message>
    <message>
      <source>OK</source>
      <translation>OK</translation>
    </message>
    <message>
      <source>Of Gotō's</source>
      <translation>後藤の解との比</translation>
    </message>
    <message>
      <source>Off, no member changes its length, as the hand methods assume.</source>
      <translation>解除すると、手計算と同じく部材は伸び縮みしません。</translation>
    </message>
    <message>
      <source>Office</source>
      <translation>事務室</translation>
    </message>
    <message>
      <source>On</source>
      <translation>対象</translation>
    </message>
    <message>
      <source>On a strip 1 m wide.</source>
      <translation>幅1 mあたりの値です。</translation>
    </message>
    <message>
      <source>On {names}, in case {case}</source>
      <translation>ケース {case}、{names} に作用</translation>
    </message>
    <message>
      <source>One face has no bars. A main beam needs two on each; a slab does not.</source>
      <translation>片側に主筋がありません。主要な梁は上下とも2本以上必要です（スラブは不要）。</translation>
    </message>
    <message>
      <source>One plane frame has no plan, so Fe is entered: 1 up to Re = 0.15, and 1.5 from 0.30.</source>
      <translation>平面架構からは偏心が分からないため、Fe は入力します。Re = 0.15 以下で 1、0.30 以上で 1.5 です。</translation>
    </message>
    <message>
      <source>One truck to a lane and up to four vehicles abreast, or one roller alone. They stand where this member takes most.</source>
      <translation>自動車は1車線に1台、横に4台まで。転圧機は単独で1台です。この部材の負担が最大となる位置に置きます。</translation>
    </message>
    <message>
      <source>One vehicle</source>
      <translation>車両1台</translation>
    </message>
    <message>
      <source>One vehicle, with the load that follows it</source>
      <translation>車両1台（後続荷重を含む）</translation>
    </message>
    <message>
      <source>Only a girder bridge has stringers.</source>
      <translation>縦桁があるのは桁橋だけです。</translation>
    </message>
    <message>
      <source>Only sheet "{sheet}" was read, and not {others}.</source>
      <translation>シート「{sheet}」だけを読みました。{others} は読んでいません。</translation>
    </message>
    <message>
      <source>Only the core inside the spiral counts.</source>
      <translation>らせん筋の内側のコアだけを算入します。</translation>
    </message>
    <message>
      <source>Only the exact answer counts: {switches}.</source>
      <translation>精算だけが考慮するもの：{switches}。</translation>
    </message>
    <message>
      <source>Only trams brake, and there is none.</source>
      <translation>制動荷重は軌道車両だけが対象で、この橋にはありません。</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>開く</translation>
    </message>
    <message>
      <source>Open Lesson</source>
      <translation>レッスンを開く</translation>
    </message>
    <message>
      <source>Open Lesson…</source>
      <translation>レッスンを開く…</translation>
    </message>
    <message>
      <source>Open Recent</source>
      <translation>最近使ったファイル</translation>
    </message>
    <message>
      <source>Open Section</source>
      <translation>断面を開く</translation>
    </message>
    <message>
      <source>Open in Section Editor</source>
      <translation>断面エディタで開く</translation>
    </message>
    <message>
      <source>Opens this section in the section editor, with these forces as an action.</source>
      <translation>この断面を、この応力を設計応力に加えて断面エディタで開きます。</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>開く…</translation>
    </message>
    <message>
      <source>Optimum</source>
      <translation>最適値</translation>
    </message>
    <message>
      <source>Or else bars bent up at 45°, one set to each length z. The check does not count them.</source>
      <translation>または、長さ z ごとに1組、45° の折曲げ筋を配します。検定には算入しません。</translation>
    </message>
    <message>
      <source>Ordinate of the column chart</source>
      <translation>柱の算定図表の縦軸</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>その他</translation>
    </message>
    <message>
      <source>Other headings or units begin here. Import one table at a time.</source>
      <translation>ここから別の見出しまたは単位になっています。表は1つずつ読み込んでください。</translation>
    </message>
    <message>
      <source>Other l/h, as marked</source>
      <translation>他の l/h（図中の数値）</translation>
    </message>
    <message>
      <source>Other side of the spread patch</source>
      <translation>分布面のもう一方の辺長</translation>
    </message>
    <message>
      <source>Outline</source>
      <translation>外形</translation>
    </message>
    <message>
      <source>Outside a bridge's checks: bending in plan, the legs under loads across the bridge, torsion, skew, the deck's bending from the girders' unequal deflection, bent-up bars, anchorage, piers and foundations.</source>
      <translation>橋の検定の対象外：水平面内の曲げ、橋軸直角方向の荷重に対する脚、ねじり、斜角、主桁の不等たわみによる床版の曲げ、折曲げ筋、定着、橋脚、基礎。</translation>
    </message>
    <message>
      <source>Outside a frame's checks: anything out of its plane, bars within an inner joint, laps, hooks at corners, the bond and anchorage of column bars, anchorage at a hinge, joints at a footing, deflection and crack width.</source>
      <translation>架構の検定の対象外：面外方向、中柱接合部の通し配筋、継手、出隅部のフック、柱主筋の付着と定着、ピン端の定着、基礎との接合部、たわみ、ひび割れ幅。</translation>
    </message>
    <message>
      <source>Outside a frame's checks: anything out of its plane, joints, anchorage, laps, the required horizontal capacity, deflection and crack width.</source>
      <translation>架構の検定の対象外：面外方向、柱梁接合部、定着、継手、必要保有水平耐力、たわみ、ひび割れ幅。</translation>
    </message>
    <message>
      <source>Outside a portal's checks: earth pressure, earthquake, temperature, uneven loads, anchorage and foundations.</source>
      <translation>門形ラーメンの検定の対象外：土圧、地震、温度、偏載荷重、定着、基礎。</translation>
    </message>
    <message>
      <source>Over the girder</source>
      <translation>主桁の直上</translation>
    </message>
    <message>
      <source>Over the width given, per length of plan</source>
      <translation>入力した負担幅による、水平長さあたりの荷重</translation>
    </message>
    <message>
      <source>Overall depth</source>
      <translation>全せい</translation>
    </message>
    <message>
      <source>Overall verdict</source>
      <translation>総合判定</translation>
    </message>
    <message>
      <source>Overrides (grey: from the basis)</source>
      <translation>直接指定 (灰色は規準の値)</translation>
    </message>
    <message>
      <source>Own dead and live cases</source>
      <translation>手入力の固定・積載</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>ページ</translation>
    </message>
    <message>
      <source>Parapet</source>
      <translation>パラペット</translation>
    </message>
    <message>
      <source>Parapet on this beam, which has a free edge</source>
      <translation>外周にあるこの梁のパラペット</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>部位</translation>
    </message>
    <message>
      <source>Part {number} of {count}</source>
      <translation>分割図 {number}/{count}</translation>
    </message>
    <message>
      <source>Passed: {passed}. Failed: {failed}. Not checked: {open}.</source>
      <translation>OK {passed} 件、NG {failed} 件、未検定 {open} 件。</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>貼り付け</translation>
    </message>
    <message>
      <source>Peak of the plotted τ = QS/(bI), over the part of the section that is at work</source>
      <translation>図の τ = QS/(bI) の最大値（有効な部分について）</translation>
    </message>
    <message>
      <source>Peak of the slab's load on the beam</source>
      <translation>床から梁への分布荷重の最大値</translation>
    </message>
    <message>
      <source>Period of the ground</source>
      <translation>地盤種別による周期</translation>
    </message>
    <message>
      <source>Pin</source>
      <translation>ピン</translation>
    </message>
    <message>
      <source>Pin This Result</source>
      <translation>この結果をピン留め</translation>
    </message>
    <message>
      <source>Pine</source>
      <translation>松</translation>
    </message>
    <message>
      <source>Pinned</source>
      <translation>ピン留め</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>位置</translation>
    </message>
    <message>
      <source>Plain</source>
      <translation>無筋</translation>
    </message>
    <message>
      <source>Plain concrete</source>
      <translation>無筋コンクリート</translation>
    </message>
    <message>
      <source>Plain, tied, spiral and long columns of 1931</source>
      <translation>1931年の無筋柱・帯筋柱・らせん筋柱・長柱</translation>
    </message>
    <message>
      <source>Plastic hinge; the sway is magnified</source>
      <translation>塑性ヒンジ（変形は拡大表示）</translation>
    </message>
    <message>
      <source>Play to Failure</source>
      <translation>破壊まで再生</translation>
    </message>
    <message>
      <source>Plot against</source>
      <translation>グラフの横軸</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>集中荷重</translation>
    </message>
    <message>
      <source>Point load</source>
      <translation>集中荷重</translation>
    </message>
    <message>
      <source>Point loads</source>
      <translation>集中荷重の合力</translation>
    </message>
    <message>
      <source>Poisson's ratio</source>
      <translation>ポアソン比</translation>
    </message>
    <message>
      <source>Polygon</source>
      <translation>多角形</translation>
    </message>
    <message>
      <source>Polygon: L</source>
      <translation>多角形：L形</translation>
    </message>
    <message>
      <source>Polygon: box</source>
      <translation>多角形：箱形</translation>
    </message>
    <message>
      <source>Popovics constant that starts the curve at the slope Ec</source>
      <translation>初期勾配が Ec となる Popovics 式の定数</translation>
    </message>
    <message>
      <source>Portal</source>
      <translation>門形ラーメン</translation>
    </message>
    <message>
      <source>Portal Frame</source>
      <translation>門形ラーメン</translation>
    </message>
    <message>
      <source>Portal bridge</source>
      <translation>ラーメン橋</translation>
    </message>
    <message>
      <source>Portals</source>
      <translation>門形ラーメン</translation>
    </message>
    <message>
      <source>Positive downwards.</source>
      <translation>下向きが正。</translation>
    </message>
    <message>
      <source>Pre-war T-girder and portal</source>
      <translation>戦前の T 桁と門形ラーメン</translation>
    </message>
    <message>
      <source>Preparation</source>
      <translation>準備計算</translation>
    </message>
    <message>
      <source>Present</source>
      <translation>現在</translation>
    </message>
    <message>
      <source>Present γ = {gamma}</source>
      <translation>現在の γ = {gamma}</translation>
    </message>
    <message>
      <source>Presentation</source>
      <translation>プレゼンテーション</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>プレビュー</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>プロジェクト</translation>
    </message>
    <message>
      <source>Projection that a hooked bar needs</source>
      <translation>折曲げ定着の必要投影長さ</translation>
    </message>
    <message>
      <source>Properties</source>
      <translation>プロパティ</translation>
    </message>
    <message>
      <source>Propose Sizes</source>
      <translation>断面を仮定</translation>
    </message>
    <message>
      <source>Pull of the beams' bars at yield</source>
      <translation>降伏時の梁主筋の引張力</translation>
    </message>
    <message>
      <source>Pull that yields all the bars</source>
      <translation>全主筋が降伏する引張力</translation>
    </message>
    <message>
      <source>Punching</source>
      <translation>押抜きせん断</translation>
    </message>
    <message>
      <source>Punching shear under a wheel</source>
      <translation>輪荷重による押抜きせん断応力度</translation>
    </message>
    <message>
      <source>Push this frame to collapse</source>
      <translation>この架構を崩壊まで増分解析する</translation>
    </message>
    <message>
      <source>Pushover and horizontal capacity</source>
      <translation>増分解析と保有水平耐力</translation>
    </message>
    <message>
      <source>Pushover of {name}</source>
      <translation>{name} の増分解析</translation>
    </message>
    <message>
      <source>Pushover, {direction}</source>
      <translation>増分解析（{direction}）</translation>
    </message>
    <message>
      <source>Put a bar in each corner.</source>
      <translation>四隅に主筋を配置してください。</translation>
    </message>
    <message>
      <source>Put at least two bars on each face.</source>
      <translation>上下にそれぞれ2本以上配置してください。</translation>
    </message>
    <message>
      <source>Put the joint's hoops closer, or make them heavier.</source>
      <translation>接合部の帯筋の間隔を詰めるか、太くしてください。</translation>
    </message>
    <message>
      <source>Put the stirrups closer, add legs, or make the section wider.</source>
      <translation>せん断補強筋の間隔を詰める、本数を増やす、または幅を大きくしてください。</translation>
    </message>
    <message>
      <source>Put the stirrups closer, or add legs.</source>
      <translation>せん断補強筋の間隔を詰めるか、本数を増やしてください。</translation>
    </message>
    <message>
      <source>Put the stirrups closer, use fewer bars to a layer or thinner ones, or lengthen those that are cut off.</source>
      <translation>あばら筋の間隔を詰める、1段の本数を減らす、細い主筋にする、またはカットオフ筋を長くしてください。</translation>
    </message>
    <message>
      <source>Put the stirrups closer.</source>
      <translation>せん断補強筋の間隔を詰めてください。</translation>
    </message>
    <message>
      <source>Q max</source>
      <translation>Q 最大</translation>
    </message>
    <message>
      <source>Q min</source>
      <translation>Q 最小</translation>
    </message>
    <message>
      <source>Q, dead</source>
      <translation>Q 死荷重</translation>
    </message>
    <message>
      <source>Qu is only a lower bound in storeys: {storeys}</source>
      <translation>Qu が下限値となる層: {storeys}</translation>
    </message>
    <message>
      <source>Quantities</source>
      <translation>数量</translation>
    </message>
    <message>
      <source>Qud is the storey shear at C₀ = 1, with the weights summed from that storey up.</source>
      <translation>Qud は C₀ = 1 の層せん断力で、重量はその層から上を合計します。</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>終了</translation>
    </message>
    <message>
      <source>Qun/Qu of storey {number}</source>
      <translation>{number}層の Qun/Qu</translation>
    </message>
    <message>
      <source>RC Studio has met a fault of its own, so some results may be missing or out of date. Your project is intact: you can undo the last step, or save. The details are in {log}.</source>
      <translation>RC Studio の内部で不具合が起きたため、一部の結果が欠けているか、古いままの可能性があります。プロジェクトは失われていません。直前の操作を元に戻すか、保存できます。詳細は {log} に記録しました。</translation>
    </message>
    <message>
      <source>RC Studio is a design and teaching aid, not a certified program. The engineer remains responsible for every result.</source>
      <translation>RC Studio は設計と教育の補助ツールであり、認定プログラムではありません。結果の責任は設計者にあります。</translation>
    </message>
    <message>
      <source>RC Studio project</source>
      <translation>RC Studio プロジェクト</translation>
    </message>
    <message>
      <source>RC Studio was stopped with unsaved changes to {name}, from {time}. Open them?</source>
      <translation>RC Studio は、{name} の変更（{time}）を保存しないまま終了しました。その内容を開きますか？</translation>
    </message>
    <message>
      <source>Radius of the curve</source>
      <translation>曲線半径</translation>
    </message>
    <message>
      <source>Raised</source>
      <translation>漸増荷重</translation>
    </message>
    <message>
      <source>Range of N</source>
      <translation>N の範囲</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>種別</translation>
    </message>
    <message>
      <source>Ratio</source>
      <translation>検定比</translation>
    </message>
    <message>
      <source>Ratio for My</source>
      <translation>My の検定比</translation>
    </message>
    <message>
      <source>Reaction</source>
      <translation>反力</translation>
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
      <source>Read off the stress line; eq. 68 as printed holds for equal covers only.</source>
      <translation>応力直線から読み取ります。原文の式 (68) は上下のかぶりが等しい場合にのみ成り立ちます。</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>最近使ったファイル</translation>
    </message>
    <message>
      <source>Rectangle</source>
      <translation>長方形</translation>
    </message>
    <message>
      <source>Rectangular floor beams bend as tees. It needs the floors to be described.</source>
      <translation>長方形の梁を T形梁として扱います。床の入力が必要です。</translation>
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
      <source>Reduction for slenderness</source>
      <translation>長柱の低減係数</translation>
    </message>
    <message>
      <source>Reinforced concrete</source>
      <translation>鉄筋コンクリート</translation>
    </message>
    <message>
      <source>Reinforced-concrete design by allowable stresses. It is a design and teaching aid, not a certified program: the engineer remains responsible for every result.</source>
      <translation>許容応力度法による鉄筋コンクリートの設計。設計と教育の補助ツールであり、大臣認定プログラムではありません。結果の責任は設計者にあります。</translation>
    </message>
    <message>
      <source>Reinforcement</source>
      <translation>鉄筋</translation>
    </message>
    <message>
      <source>Relative stiffness of the stringers, log₁₀ κ</source>
      <translation>縦桁の相対剛性 log₁₀ κ</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>名前の変更</translation>
    </message>
    <message>
      <source>Repeated names were numbered: {names}.</source>
      <translation>重複した名前に番号を付けました：{names}。</translation>
    </message>
    <message>
      <source>Report…</source>
      <translation>計算書…</translation>
    </message>
    <message>
      <source>Required compression steel</source>
      <translation>必要圧縮鉄筋量</translation>
    </message>
    <message>
      <source>Required stirrup ratio</source>
      <translation>必要せん断補強筋比</translation>
    </message>
    <message>
      <source>Required tension steel</source>
      <translation>必要引張鉄筋量</translation>
    </message>
    <message>
      <source>Reset Layout</source>
      <translation>配置を初期状態に戻す</translation>
    </message>
    <message>
      <source>Resisting moment of the bars</source>
      <translation>鉄筋による抵抗モーメント</translation>
    </message>
    <message>
      <source>Resisting moment of the concrete, doubly reinforced</source>
      <translation>コンクリートによる抵抗モーメント（複筋）</translation>
    </message>
    <message>
      <source>Resisting moment of the concrete, singly reinforced</source>
      <translation>コンクリートによる抵抗モーメント（単筋）</translation>
    </message>
    <message>
      <source>Resize Section</source>
      <translation>断面寸法の変更</translation>
    </message>
    <message>
      <source>Resolution</source>
      <translation>解像度</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>結果</translation>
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
      <source>Results are in {units}. Numbers are put into formulas in one unit of force and one of length.</source>
      <translation>結果の単位は {units} です。式には、力と長さの単位をそれぞれ1つにそろえて代入します。</translation>
    </message>
    <message>
      <source>Reveal the Next Step</source>
      <translation>次を表示</translation>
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
      <source>Rigid at end</source>
      <translation>終端の剛域</translation>
    </message>
    <message>
      <source>Rigid at start</source>
      <translation>始端の剛域</translation>
    </message>
    <message>
      <source>Rigid floors</source>
      <translation>剛床</translation>
    </message>
    <message>
      <source>Rigid joint zones</source>
      <translation>剛域</translation>
    </message>
    <message>
      <source>Rigid zone at a member's end</source>
      <translation>材端の剛域長さ</translation>
    </message>
    <message>
      <source>Ring of bars</source>
      <translation>円形配筋</translation>
    </message>
    <message>
      <source>Rise</source>
      <translation>高さ</translation>
    </message>
    <message>
      <source>Rise ΔT</source>
      <translation>温度上昇 ΔT</translation>
    </message>
    <message>
      <source>Road roller</source>
      <translation>転圧機</translation>
    </message>
    <message>
      <source>Roadway</source>
      <translation>車道幅</translation>
    </message>
    <message>
      <source>Roadway {width}</source>
      <translation>車道幅 {width}</translation>
    </message>
    <message>
      <source>Roller</source>
      <translation>ローラー</translation>
    </message>
    <message>
      <source>Roller of {weight} t</source>
      <translation>転圧機 {weight} t</translation>
    </message>
    <message>
      <source>Roof terrace of a school or store</source>
      <translation>屋上広場（学校・百貨店）</translation>
    </message>
    <message>
      <source>Roof terrace or balcony</source>
      <translation>屋上広場・バルコニー</translation>
    </message>
    <message>
      <source>Rotation of the chord, times −6EK₀</source>
      <translation>部材角の −6EK₀ 倍</translation>
    </message>
    <message>
      <source>Rotation of the far end, times 2EK₀</source>
      <translation>他端のたわみ角の 2EK₀ 倍</translation>
    </message>
    <message>
      <source>Rotation of this end, times 2EK₀</source>
      <translation>この端のたわみ角の 2EK₀ 倍</translation>
    </message>
    <message>
      <source>Round bars may not be main bars, so they count as nothing here.</source>
      <translation>丸鋼は主筋に使えないため、ここでは 0 とみなします。</translation>
    </message>
    <message>
      <source>Round up to</source>
      <translation>切上げの単位</translation>
    </message>
    <message>
      <source>Row {row} has a stray quotation mark, or a cell that is far too long.</source>
      <translation>{row} 行目に対応のない引用符か、長すぎるセルがあります。</translation>
    </message>
    <message>
      <source>Row {row}, column {column}: {cause}</source>
      <translation>{row} 行 {column} 列：{cause}</translation>
    </message>
    <message>
      <source>Rows skipped as totals or summaries: {rows}.</source>
      <translation>合計・集計として読み飛ばした行：{rows}。</translation>
    </message>
    <message>
      <source>Rows skipped, as they hold no action: {rows}.</source>
      <translation>設計応力がないため読み飛ばした行：{rows}。</translation>
    </message>
    <message>
      <source>Rows with no term were taken as long term: {rows}.</source>
      <translation>長期・短期の記載がないため長期とした行：{rows}。</translation>
    </message>
    <message>
      <source>Rules found: {count}</source>
      <translation>該当する公式：{count} 件</translation>
    </message>
    <message>
      <source>Run at least a third of the bars through.</source>
      <translation>主筋の1/3以上を通し筋にしてください。</translation>
    </message>
    <message>
      <source>Safe load</source>
      <translation>安全荷重</translation>
    </message>
    <message>
      <source>Safe load of a long column</source>
      <translation>長柱の安全荷重</translation>
    </message>
    <message>
      <source>Safe load of a plain concrete column</source>
      <translation>無筋コンクリート柱の安全荷重</translation>
    </message>
    <message>
      <source>Safe load of a short column</source>
      <translation>短柱の安全荷重</translation>
    </message>
    <message>
      <source>Safe load of a short spiral column</source>
      <translation>らせん筋短柱の安全荷重</translation>
    </message>
    <message>
      <source>Safe load of a short tied column</source>
      <translation>帯筋短柱の安全荷重</translation>
    </message>
    <message>
      <source>Safety</source>
      <translation>安全性確保</translation>
    </message>
    <message>
      <source>Safety in shear, bond and joints</source>
      <translation>せん断・付着・接合部の安全性</translation>
    </message>
    <message>
      <source>Sag at {node}</source>
      <translation>{node} の鉛直移動</translation>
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
      <source>Save PDF…</source>
      <translation>PDF を保存…</translation>
    </message>
    <message>
      <source>Save Picture</source>
      <translation>画像の保存</translation>
    </message>
    <message>
      <source>Save Picture…</source>
      <translation>画像を保存…</translation>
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
      <source>Schedules and Elevations as DXF…</source>
      <translation>断面リストと配筋図を DXF に…</translation>
    </message>
    <message>
      <source>Scope</source>
      <translation>検定の範囲</translation>
    </message>
    <message>
      <source>Search in English or Japanese</source>
      <translation>日本語・英語で検索</translation>
    </message>
    <message>
      <source>Second moment about the neutral axis</source>
      <translation>中立軸まわりの断面二次モーメント</translation>
    </message>
    <message>
      <source>Second moment of a T-beam, web counted</source>
      <translation>T形梁の断面二次モーメント（腹部圧縮を考慮）</translation>
    </message>
    <message>
      <source>Second moment of a T-beam, web ignored</source>
      <translation>T形梁の断面二次モーメント（腹部圧縮を無視）</translation>
    </message>
    <message>
      <source>Second moment of a cracked rectangle</source>
      <translation>ひび割れた長方形梁の断面二次モーメント</translation>
    </message>
    <message>
      <source>Second moment of a girder</source>
      <translation>主桁の断面二次モーメント</translation>
    </message>
    <message>
      <source>Second moment of area</source>
      <translation>断面二次モーメント</translation>
    </message>
    <message>
      <source>Second moment of the concrete</source>
      <translation>コンクリートの断面二次モーメント</translation>
    </message>
    <message>
      <source>Second moment of the cracked section about that axis</source>
      <translation>その中立軸まわりのひび割れ断面の断面二次モーメント</translation>
    </message>
    <message>
      <source>Second moment of the transformed section</source>
      <translation>等価断面二次モーメント</translation>
    </message>
    <message>
      <source>Secondary beam</source>
      <translation>小梁</translation>
    </message>
    <message>
      <source>Secondary beams</source>
      <translation>小梁の本数</translation>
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
      <source>Section "{name}" has no yield moment. {why}</source>
      <translation>断面「{name}」の降伏モーメントを求められません。{why}</translation>
    </message>
    <message>
      <source>Section "{name}" is in use by {users}.</source>
      <translation>断面「{name}」は {users} で使われています。</translation>
    </message>
    <message>
      <source>Section checks</source>
      <translation>断面の検定</translation>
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
      <source>Sections follow Yoshida and Nagata (1931), with n = 15, and the allowable stresses of the 1926 road rules. Each step of the working names its source.</source>
      <translation>断面算定は吉田・永田 (1931) により n = 15 とし、許容応力度は1926年の道路構造に関する細則案によります。計算過程の各行に出典を示します。</translation>
    </message>
    <message>
      <source>Seismic</source>
      <translation>地震荷重</translation>
    </message>
    <message>
      <source>Seismic K</source>
      <translation>震度 K</translation>
    </message>
    <message>
      <source>Seismic coefficient</source>
      <translation>震度</translation>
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
      <source>Select a node to give it springs.</source>
      <translation>ばねは、節点を選んで入力します。</translation>
    </message>
    <message>
      <source>Select a section that has actions, or a stable frame.</source>
      <translation>設計応力のある断面か、安定な架構を選んでください。</translation>
    </message>
    <message>
      <source>Select a section, a frame or a formula to see its working.</source>
      <translation>断面、架構または公式を選ぶと、計算過程を表示します。</translation>
    </message>
    <message>
      <source>Select a section, or a frame with a pushover, to play it.</source>
      <translation>再生するには、断面か、増分解析のある架構を選んでください。</translation>
    </message>
    <message>
      <source>Select a stable frame, and a load case or a combination.</source>
      <translation>安定な架構と、荷重ケースまたは組合せを選んでください。</translation>
    </message>
    <message>
      <source>Select members to give them a yield moment of your own.</source>
      <translation>部材を選択すると、降伏モーメントを直接入力できます。</translation>
    </message>
    <message>
      <source>Select the section that the actions belong to.</source>
      <translation>設計応力を追加する断面を選んでください。</translation>
    </message>
    <message>
      <source>Selected members</source>
      <translation>選択中の部材</translation>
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
      <source>Several sheets hold a table: {sheets}. Copy the one you want, and paste it.</source>
      <translation>複数のシートに表があります：{sheets}。必要な表をコピーして貼り付けてください。</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>形状</translation>
    </message>
    <message>
      <source>Shape constant of the curve</source>
      <translation>曲線の形を決める定数</translation>
    </message>
    <message>
      <source>Share of G{number}</source>
      <translation>G{number} の分担率</translation>
    </message>
    <message>
      <source>Share of a slab's load that spans the short way</source>
      <translation>スラブ荷重の短辺方向の分担</translation>
    </message>
    <message>
      <source>Share of a two-way slab's load that spans the short way</source>
      <translation>四辺支持版の荷重の短径間方向の分担率</translation>
    </message>
    <message>
      <source>Share of one vehicle's axle loads</source>
      <translation>車両1台の軸重に対する分担率</translation>
    </message>
    <message>
      <source>Share of the bars' pull that the column's shear takes</source>
      <translation>主筋引張力のうち柱せん断力が打ち消す割合</translation>
    </message>
    <message>
      <source>Share of the beams' moments</source>
      <translation>梁モーメントの分担率</translation>
    </message>
    <message>
      <source>Share of the gravity load</source>
      <translation>鉛直荷重に対する比</translation>
    </message>
    <message>
      <source>Share of the weight that a storey carries</source>
      <translation>その層が支える重量の割合</translation>
    </message>
    <message>
      <source>Share of the wheel</source>
      <translation>輪荷重の分担率</translation>
    </message>
    <message>
      <source>Share; dashed by the lever rule</source>
      <translation>分担率（破線は単純分配）</translation>
    </message>
    <message>
      <source>Sharp at any size</source>
      <translation>拡大しても鮮明です</translation>
    </message>
    <message>
      <source>Shear</source>
      <translation>せん断</translation>
    </message>
    <message>
      <source>Shear area: A/1.2 for a rectangle</source>
      <translation>せん断用断面積（長方形では A/1.2）</translation>
    </message>
    <message>
      <source>Shear at cracking, after Arakawa</source>
      <translation>せん断ひび割れ強度（荒川式）</translation>
    </message>
    <message>
      <source>Shear at the mechanism</source>
      <translation>メカニズム時のせん断</translation>
    </message>
    <message>
      <source>Shear carried by the arch</source>
      <translation>アーチ機構の負担せん断力</translation>
    </message>
    <message>
      <source>Shear carried by the stirrups</source>
      <translation>あばら筋の負担せん断力</translation>
    </message>
    <message>
      <source>Shear carried by the truss</source>
      <translation>トラス機構の負担せん断力</translation>
    </message>
    <message>
      <source>Shear deformation</source>
      <translation>せん断変形</translation>
    </message>
    <message>
      <source>Shear force</source>
      <translation>せん断力</translation>
    </message>
    <message>
      <source>Shear in a beam from its end moments</source>
      <translation>材端モーメントから求める梁のせん断力</translation>
    </message>
    <message>
      <source>Shear in the column</source>
      <translation>柱のせん断力</translation>
    </message>
    <message>
      <source>Shear modulus</source>
      <translation>せん断弾性係数</translation>
    </message>
    <message>
      <source>Shear of hand-driven rivets and turned bolts</source>
      <translation>手打ちリベット・仕上げボルトのせん断</translation>
    </message>
    <message>
      <source>Shear of machine-driven rivets</source>
      <translation>機械打ちリベットのせん断</translation>
    </message>
    <message>
      <source>Shear of plates, pins and bars</source>
      <translation>板・ピン・鉄筋のせん断</translation>
    </message>
    <message>
      <source>Shear span over effective depth</source>
      <translation>せん断スパン比</translation>
    </message>
    <message>
      <source>Shear stress</source>
      <translation>せん断応力度</translation>
    </message>
    <message>
      <source>Shear that the concrete carries alone</source>
      <translation>コンクリートだけで負担できるせん断力</translation>
    </message>
    <message>
      <source>Shear under the earthquake</source>
      <translation>地震時せん断力</translation>
    </message>
    <message>
      <source>Shear under the lasting loads</source>
      <translation>長期せん断力</translation>
    </message>
    <message>
      <source>Shear, damage control</source>
      <translation>せん断（損傷制御）</translation>
    </message>
    <message>
      <source>Shear, long term</source>
      <translation>せん断（長期）</translation>
    </message>
    <message>
      <source>Shear, safety</source>
      <translation>せん断（安全性）</translation>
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
      <source>Sheets of several rules</source>
      <translation>計算シート</translation>
    </message>
    <message>
      <source>Shop</source>
      <translation>百貨店・店舗の売場</translation>
    </message>
    <message>
      <source>Short column</source>
      <translation>短柱</translation>
    </message>
    <message>
      <source>Short formula</source>
      <translation>略算式</translation>
    </message>
    <message>
      <source>Short span</source>
      <translation>短径間</translation>
    </message>
    <message>
      <source>Short term</source>
      <translation>短期</translation>
    </message>
    <message>
      <source>Short-term allowable stress of the bars</source>
      <translation>鉄筋の短期許容応力度</translation>
    </message>
    <message>
      <source>Short-term value of a given steel stress, up to yield</source>
      <translation>指定した鉄筋応力度の短期の値（降伏点が上限）</translation>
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
      <source>Show Me</source>
      <translation>やってみせる</translation>
    </message>
    <message>
      <source>Shown</source>
      <translation>表示</translation>
    </message>
    <message>
      <source>Shrinkage</source>
      <translation>乾燥収縮</translation>
    </message>
    <message>
      <source>Shrinkage counts as a drop of 15 °C in every member above the ground.</source>
      <translation>乾燥収縮は、地上の全部材の 15 °C の温度低下とみなします。</translation>
    </message>
    <message>
      <source>Shrinkage counts as a further drop of 15 °C.</source>
      <translation>乾燥収縮は、さらに 15 °C の温度低下とみなします。</translation>
    </message>
    <message>
      <source>Shrinkage: case SH</source>
      <translation>乾燥収縮：ケース SH</translation>
    </message>
    <message>
      <source>Side bars</source>
      <translation>腹筋</translation>
    </message>
    <message>
      <source>Side bars of a beam, on both faces together</source>
      <translation>梁の腹筋の本数（両側面の合計）</translation>
    </message>
    <message>
      <source>Side of a square footing</source>
      <translation>正方形基礎の一辺</translation>
    </message>
    <message>
      <source>Side of a wheel's contact patch</source>
      <translation>車輪の接地面の辺長</translation>
    </message>
    <message>
      <source>Side of the spread patch</source>
      <translation>分布面の辺長</translation>
    </message>
    <message>
      <source>Simple-beam moment of a point load, at mid-span</source>
      <translation>集中荷重による単純梁の中央モーメント</translation>
    </message>
    <message>
      <source>Simple-beam moment of a trapezoidal load</source>
      <translation>台形荷重による単純梁のモーメント</translation>
    </message>
    <message>
      <source>Simple-beam shear of a point load</source>
      <translation>集中荷重による単純梁のせん断力</translation>
    </message>
    <message>
      <source>Simple-beam shear of a trapezoidal load</source>
      <translation>台形荷重による単純梁のせん断力</translation>
    </message>
    <message>
      <source>Size factor</source>
      <translation>断面寸法による補正係数</translation>
    </message>
    <message>
      <source>Size in mm, and bars</source>
      <translation>寸法 (mm) と配筋</translation>
    </message>
    <message>
      <source>Size of main bars</source>
      <translation>主筋の径</translation>
    </message>
    <message>
      <source>Sizes are proposed for frames with level beams on columns.</source>
      <translation>断面を仮定できるのは、柱の上に水平な梁がある架構です。</translation>
    </message>
    <message>
      <source>Slab</source>
      <translation>スラブ</translation>
    </message>
    <message>
      <source>Slab against legs</source>
      <translation>剛比</translation>
    </message>
    <message>
      <source>Slab and finishes</source>
      <translation>スラブと仕上げ</translation>
    </message>
    <message>
      <source>Slab bridge</source>
      <translation>床版橋</translation>
    </message>
    <message>
      <source>Slab d</source>
      <translation>水平版 d</translation>
    </message>
    <message>
      <source>Slab moment, long way, at the edge</source>
      <translation>スラブの曲げモーメント（長辺方向・端部）</translation>
    </message>
    <message>
      <source>Slab moment, long way, at the middle</source>
      <translation>スラブの曲げモーメント（長辺方向・中央）</translation>
    </message>
    <message>
      <source>Slab moment, short way, at the edge</source>
      <translation>スラブの曲げモーメント（短辺方向・端部）</translation>
    </message>
    <message>
      <source>Slab moment, short way, at the middle</source>
      <translation>スラブの曲げモーメント（短辺方向・中央）</translation>
    </message>
    <message>
      <source>Slab that one edge of a half panel sends to a cross beam</source>
      <translation>区画の半分から直交梁1本へ流れる面積</translation>
    </message>
    <message>
      <source>Slab thickness</source>
      <translation>スラブ厚</translation>
    </message>
    <message>
      <source>Slab {thickness}</source>
      <translation>水平版 {thickness}</translation>
    </message>
    <message>
      <source>Slab's cooperating width</source>
      <translation>スラブの協力幅</translation>
    </message>
    <message>
      <source>Slabs and footings</source>
      <translation>スラブと基礎</translation>
    </message>
    <message>
      <source>Slenderness</source>
      <translation>細長さ</translation>
    </message>
    <message>
      <source>Slenderness ratio</source>
      <translation>細長比</translation>
    </message>
    <message>
      <source>Slope of the arch</source>
      <translation>アーチ機構の傾き</translation>
    </message>
    <message>
      <source>Slope of the bent-up bars</source>
      <translation>折曲げ筋の角度</translation>
    </message>
    <message>
      <source>Slope-deflection</source>
      <translation>たわみ角法</translation>
    </message>
    <message>
      <source>Smallest</source>
      <translation>最小</translation>
    </message>
    <message>
      <source>Smallest moment under the live load</source>
      <translation>活荷重による最小モーメント</translation>
    </message>
    <message>
      <source>Snow</source>
      <translation>積雪荷重</translation>
    </message>
    <message>
      <source>Snow load</source>
      <translation>積雪荷重</translation>
    </message>
    <message>
      <source>Snow weighs about 160 kgf/m³ fresh, 500 packed and 800 soaked.</source>
      <translation>雪の単位重量は、新雪で約 160、圧雪で 500、飽和した雪で 800 kgf/m³ です。</translation>
    </message>
    <message>
      <source>Snow: case S</source>
      <translation>雪：ケース S</translation>
    </message>
    <message>
      <source>So many girders at this spacing are wider than the bridge.</source>
      <translation>この本数と間隔では、主桁が橋の幅に収まりません。</translation>
    </message>
    <message>
      <source>Soil</source>
      <translation>地盤種別</translation>
    </message>
    <message>
      <source>Soil {kind}</source>
      <translation>第{kind}種</translation>
    </message>
    <message>
      <source>Soil, dry</source>
      <translation>土砂（乾）</translation>
    </message>
    <message>
      <source>Soil, wet</source>
      <translation>土砂（湿）</translation>
    </message>
    <message>
      <source>Solution</source>
      <translation>解</translation>
    </message>
    <message>
      <source>Spacing</source>
      <translation>間隔</translation>
    </message>
    <message>
      <source>Spacing of slab bars</source>
      <translation>スラブ筋の間隔</translation>
    </message>
    <message>
      <source>Spacing of stirrups that carry all the shear</source>
      <translation>全せん断力を負担するあばら筋の間隔</translation>
    </message>
    <message>
      <source>Spacing of the girders</source>
      <translation>主桁の間隔</translation>
    </message>
    <message>
      <source>Spacing that gives a stirrup ratio</source>
      <translation>せん断補強筋比から求める間隔</translation>
    </message>
    <message>
      <source>Spacing, rounded down to a multiple of 25 mm</source>
      <translation>間隔（25 mm 単位に切り捨て）</translation>
    </message>
    <message>
      <source>Span</source>
      <translation>スパン</translation>
    </message>
    <message>
      <source>Span bars stop</source>
      <translation>中央筋の止め位置</translation>
    </message>
    <message>
      <source>Span l</source>
      <translation>スパン l</translation>
    </message>
    <message>
      <source>Span l = {length}</source>
      <translation>スパン l = {length}</translation>
    </message>
    <message>
      <source>Span over height</source>
      <translation>スパンと高さの比</translation>
    </message>
    <message>
      <source>Spans</source>
      <translation>スパン</translation>
    </message>
    <message>
      <source>Spare thickness</source>
      <translation>厚さの余裕</translation>
    </message>
    <message>
      <source>Spiral</source>
      <translation>らせん筋</translation>
    </message>
    <message>
      <source>Spiral column</source>
      <translation>らせん筋柱</translation>
    </message>
    <message>
      <source>Spiral, as an area of main bars</source>
      <translation>らせん筋の軸筋換算断面積</translation>
    </message>
    <message>
      <source>Splitting tensile strength</source>
      <translation>割裂引張強度</translation>
    </message>
    <message>
      <source>Spread of a wheel through the surfacing</source>
      <translation>舗装を通した輪荷重の分布</translation>
    </message>
    <message>
      <source>Spreadsheet</source>
      <translation>表計算ファイル</translation>
    </message>
    <message>
      <source>Spring supports</source>
      <translation>ばね支点</translation>
    </message>
    <message>
      <source>Spring, rotation</source>
      <translation>回転ばね</translation>
    </message>
    <message>
      <source>Spring, x</source>
      <translation>水平ばね</translation>
    </message>
    <message>
      <source>Spring, y</source>
      <translation>鉛直ばね</translation>
    </message>
    <message>
      <source>Squash load</source>
      <translation>中心圧縮耐力</translation>
    </message>
    <message>
      <source>Squash load of any section</source>
      <translation>任意断面の中心圧縮耐力</translation>
    </message>
    <message>
      <source>Standard inflection height</source>
      <translation>標準反曲点高比</translation>
    </message>
    <message>
      <source>Standard shear coefficient</source>
      <translation>標準せん断力係数</translation>
    </message>
    <message>
      <source>Standard stiffness</source>
      <translation>標準剛度</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>始端</translation>
    </message>
    <message>
      <source>Start Page</source>
      <translation>スタートページ</translation>
    </message>
    <message>
      <source>Starts at</source>
      <translation>開始位置</translation>
    </message>
    <message>
      <source>Steel</source>
      <translation>鋼</translation>
    </message>
    <message>
      <source>Steel before</source>
      <translation>鉄筋量（変更前）</translation>
    </message>
    <message>
      <source>Steel for a given lever arm</source>
      <translation>応力中心間距離から求める鉄筋量</translation>
    </message>
    <message>
      <source>Steel for the whole tension wedge</source>
      <translation>引張応力の全部を受け持つ鉄筋量</translation>
    </message>
    <message>
      <source>Steel for this action</source>
      <translation>この応力に必要な鉄筋量</translation>
    </message>
    <message>
      <source>Steel needed</source>
      <translation>必要鉄筋量</translation>
    </message>
    <message>
      <source>Steel now</source>
      <translation>鉄筋量（変更後）</translation>
    </message>
    <message>
      <source>Steel of a balanced design</source>
      <translation>釣合い設計の鉄筋量</translation>
    </message>
    <message>
      <source>Steel on one face of a column</source>
      <translation>柱の片側の鉄筋量</translation>
    </message>
    <message>
      <source>Steel ratio of the curve through that point</source>
      <translation>その点を通る曲線の引張鉄筋比</translation>
    </message>
    <message>
      <source>Steel stress from the concrete stress</source>
      <translation>コンクリート応力度から求める鉄筋応力度</translation>
    </message>
    <message>
      <source>Steel stress under a thrust inside the section</source>
      <translation>断面内の偏心軸圧力による鉄筋応力度</translation>
    </message>
    <message>
      <source>Steel that puts the neutral axis at ξ</source>
      <translation>中立軸を ξ とする鉄筋量</translation>
    </message>
    <message>
      <source>Step {step} of {steps}: load factor {factor}</source>
      <translation>ステップ {step}/{steps}: 荷重係数 {factor}</translation>
    </message>
    <message>
      <source>Stiffness</source>
      <translation>剛性</translation>
    </message>
    <message>
      <source>Stiffness factor</source>
      <translation>剛性係数</translation>
    </message>
    <message>
      <source>Stiffness factor, fixed foot</source>
      <translation>剛性係数（柱脚固定）</translation>
    </message>
    <message>
      <source>Stiffness factor, pinned foot</source>
      <translation>剛性係数（柱脚ピン）</translation>
    </message>
    <message>
      <source>Stiffness factor, with beams above and below</source>
      <translation>剛性係数（一般層）</translation>
    </message>
    <message>
      <source>Stiffness of a member</source>
      <translation>剛度</translation>
    </message>
    <message>
      <source>Stiffness of the members</source>
      <translation>部材の剛性</translation>
    </message>
    <message>
      <source>Stiffness of the slab over that of a leg</source>
      <translation>水平版と鉛直版の剛比</translation>
    </message>
    <message>
      <source>Stiffness of the stringers, relative to the slab</source>
      <translation>床版に対する縦桁の相対剛性</translation>
    </message>
    <message>
      <source>Stiffness ratio</source>
      <translation>剛性率</translation>
    </message>
    <message>
      <source>Stiffness ratio at which curves A and B cross</source>
      <translation>曲線Aと曲線Bの交点の剛比</translation>
    </message>
    <message>
      <source>Stiffness ratio k</source>
      <translation>剛比 k</translation>
    </message>
    <message>
      <source>Stiffness ratio of a member</source>
      <translation>剛比</translation>
    </message>
    <message>
      <source>Stiffness ratio of the column</source>
      <translation>柱の剛比</translation>
    </message>
    <message>
      <source>Stiffness ratio, as chosen</source>
      <translation>指定した剛比</translation>
    </message>
    <message>
      <source>Stiffness ratios of the beams above</source>
      <translation>上の梁の剛比の和</translation>
    </message>
    <message>
      <source>Stiffness ratios of the beams at the joint</source>
      <translation>節点に集まる梁の剛比の和</translation>
    </message>
    <message>
      <source>Stiffness ratios of the beams below</source>
      <translation>下の梁の剛比の和</translation>
    </message>
    <message>
      <source>Stirrup ratio</source>
      <translation>せん断補強筋比</translation>
    </message>
    <message>
      <source>Stirrup size</source>
      <translation>せん断補強筋の径</translation>
    </message>
    <message>
      <source>Stirrup spacing</source>
      <translation>せん断補強筋の間隔</translation>
    </message>
    <message>
      <source>Stirrup steel</source>
      <translation>せん断補強筋</translation>
    </message>
    <message>
      <source>Stirrup strength per unit of web area</source>
      <translation>単位面積あたりのせん断補強筋強度</translation>
    </message>
    <message>
      <source>Stirrups</source>
      <translation>あばら筋・帯筋</translation>
    </message>
    <message>
      <source>Stirrups across the splitting plane, as a length</source>
      <translation>割裂面を横切る補強筋の換算長さ</translation>
    </message>
    <message>
      <source>Stirrups alone</source>
      <translation>あばら筋のみ</translation>
    </message>
    <message>
      <source>Stirrups and bent-up bars</source>
      <translation>あばら筋と折曲げ筋</translation>
    </message>
    <message>
      <source>Stirrups do not prevent shear cracks: this check needs a larger section.</source>
      <translation>補強筋ではせん断ひび割れを防げません。この検定には断面を大きくする必要があります。</translation>
    </message>
    <message>
      <source>Stirrups needed</source>
      <translation>必要なせん断補強筋</translation>
    </message>
    <message>
      <source>Stone setts</source>
      <translation>石塊舗装</translation>
    </message>
    <message>
      <source>Storey</source>
      <translation>層</translation>
    </message>
    <message>
      <source>Storey drift</source>
      <translation>層間変位</translation>
    </message>
    <message>
      <source>Storey height</source>
      <translation>層高</translation>
    </message>
    <message>
      <source>Storey heights</source>
      <translation>階高</translation>
    </message>
    <message>
      <source>Storey shear</source>
      <translation>層せん断力</translation>
    </message>
    <message>
      <source>Storey shear coefficient</source>
      <translation>層せん断力係数</translation>
    </message>
    <message>
      <source>Storey shear in a severe earthquake</source>
      <translation>大地震時の層せん断力</translation>
    </message>
    <message>
      <source>Storey shears</source>
      <translation>層せん断力</translation>
    </message>
    <message>
      <source>Storey weights</source>
      <translation>各階の重量</translation>
    </message>
    <message>
      <source>Storey weights and shears</source>
      <translation>各階の重量と層せん断力</translation>
    </message>
    <message>
      <source>Storey {number}</source>
      <translation>{number}層</translation>
    </message>
    <message>
      <source>Storey {number}: columns {shares}, so group {group}.</source>
      <translation>{number}層: 柱は {shares} なので、部材群は {group} です。</translation>
    </message>
    <message>
      <source>Storeys</source>
      <translation>層間変形</translation>
    </message>
    <message>
      <source>Storeys and capacity</source>
      <translation>層間変形と保有水平耐力</translation>
    </message>
    <message>
      <source>Storeys below the top one</source>
      <translation>最上層から下がった層数</translation>
    </message>
    <message>
      <source>Storeys under case {name}</source>
      <translation>ケース {name} による各層の変形</translation>
    </message>
    <message>
      <source>Strain</source>
      <translation>ひずみ度</translation>
    </message>
    <message>
      <source>Strain at the compressed face</source>
      <translation>圧縮縁のひずみ度</translation>
    </message>
    <message>
      <source>Strain at the peak stress</source>
      <translation>最大応力時のひずみ度</translation>
    </message>
    <message>
      <source>Stress</source>
      <translation>応力度</translation>
    </message>
    <message>
      <source>Stress at the other face</source>
      <translation>反対側の縁応力度</translation>
    </message>
    <message>
      <source>Stress block</source>
      <translation>等価ストレスブロック法</translation>
    </message>
    <message>
      <source>Stress by Popovics's curve</source>
      <translation>Popovics 式による応力度</translation>
    </message>
    <message>
      <source>Stress by the e-function</source>
      <translation>e 関数式による応力度</translation>
    </message>
    <message>
      <source>Stress in a bar of an uncracked section</source>
      <translation>全断面有効時の鉄筋応力度</translation>
    </message>
    <message>
      <source>Stress in a long eccentric column</source>
      <translation>偏心荷重を受ける長柱の応力度</translation>
    </message>
    <message>
      <source>Stress in bent-up bars</source>
      <translation>折曲げ筋の応力度</translation>
    </message>
    <message>
      <source>Stress in stirrups that carry all the shear</source>
      <translation>せん断力をすべて負担する肋鉄筋の応力度</translation>
    </message>
    <message>
      <source>Stress in the bars, for bond</source>
      <translation>付着検定用の鉄筋応力度</translation>
    </message>
    <message>
      <source>Stress in the compression bars</source>
      <translation>圧縮鉄筋の応力度</translation>
    </message>
    <message>
      <source>Stress in the tension bars</source>
      <translation>引張鉄筋の応力度</translation>
    </message>
    <message>
      <source>Stress line at the compressed face</source>
      <translation>圧縮縁での応力直線の値</translation>
    </message>
    <message>
      <source>Stress line at the other face</source>
      <translation>反対側の縁での応力直線の値</translation>
    </message>
    <message>
      <source>Stresses</source>
      <translation>応力度</translation>
    </message>
    <message>
      <source>Stresses and resisting moment</source>
      <translation>応力度と抵抗モーメント</translation>
    </message>
    <message>
      <source>Stresses with the present bars</source>
      <translation>現在の配筋での応力度</translation>
    </message>
    <message>
      <source>Stresses, moduli, curves, laps and hooks</source>
      <translation>許容応力度、弾性係数、応力–ひずみ曲線、継手、フック</translation>
    </message>
    <message>
      <source>Stress–strain curves, at the crushing strain</source>
      <translation>応力–ひずみ曲線（終局ひずみ度での値）</translation>
    </message>
    <message>
      <source>Stringers</source>
      <translation>縦桁の分担</translation>
    </message>
    <message>
      <source>Structural calculations</source>
      <translation>構造計算書</translation>
    </message>
    <message>
      <source>Structural characteristic factor</source>
      <translation>構造特性係数</translation>
    </message>
    <message>
      <source>Struts at 45°</source>
      <translation>圧縮束の傾きは 45°</translation>
    </message>
    <message>
      <source>Sum</source>
      <translation>合計</translation>
    </message>
    <message>
      <source>Sum of bar area × (depth − g)²</source>
      <translation>鉄筋断面積 ×（深さ − g）² の和</translation>
    </message>
    <message>
      <source>Sum of bar area × depth</source>
      <translation>鉄筋断面積 × 深さの和</translation>
    </message>
    <message>
      <source>Sum of the reactions in case {name}</source>
      <translation>ケース {name} の反力の合計</translation>
    </message>
    <message>
      <source>Sum of the squares of those distances</source>
      <translation>その距離の二乗和</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>概要のみ</translation>
    </message>
    <message>
      <source>Support</source>
      <translation>支点</translation>
    </message>
    <message>
      <source>Support {name}</source>
      <translation>支点 {name}</translation>
    </message>
    <message>
      <source>Surface factor</source>
      <translation>面の係数</translation>
    </message>
    <message>
      <source>Surfacing</source>
      <translation>舗装</translation>
    </message>
    <message>
      <source>Surfacing depth</source>
      <translation>舗装厚</translation>
    </message>
    <message>
      <source>Swap start and end. The section's top face is on the left, walking from start to end.</source>
      <translation>始端と終端を入れ替えます。始端から終端に向かって左側が断面の上端です。</translation>
    </message>
    <message>
      <source>Sway at {node}</source>
      <translation>{node} の水平移動</translation>
    </message>
    <message>
      <source>Switch on wind, snow, temperature or shrinkage under Properties.</source>
      <translation>プロパティで風、雪、温度、乾燥収縮を有効にしてください。</translation>
    </message>
    <message>
      <source>Switch the earthquake on under Properties, and its forces follow.</source>
      <translation>プロパティで地震を有効にすると、地震力を求めます。</translation>
    </message>
    <message>
      <source>Switch the pushover on, under Properties.</source>
      <translation>プロパティで増分解析を有効にしてください。</translation>
    </message>
    <message>
      <source>T-girder bridge</source>
      <translation>T桁橋</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>表</translation>
    </message>
    <message>
      <source>Tabulated stress of the grade</source>
      <translation>鉄筋の種類ごとの表の値</translation>
    </message>
    <message>
      <source>Tail of a standard 135° hook</source>
      <translation>135° 標準フックの余長</translation>
    </message>
    <message>
      <source>Tail of a standard 180° hook</source>
      <translation>180° 標準フックの余長</translation>
    </message>
    <message>
      <source>Tail of a standard 90° hook</source>
      <translation>90° 標準フックの余長</translation>
    </message>
    <message>
      <source>Takami</source>
      <translation>高見の方法</translation>
    </message>
    <message>
      <source>Takami 1940, eq. {equation}</source>
      <translation>高見 1940、式 ({equation})</translation>
    </message>
    <message>
      <source>Takami 1940, opening section</source>
      <translation>高見 1940、冒頭の節</translation>
    </message>
    <message>
      <source>Takami's example 1: the steel needed</source>
      <translation>高見の例題1：必要鉄筋量</translation>
    </message>
    <message>
      <source>Takami's example 2: the stresses</source>
      <translation>高見の例題2：応力度</translation>
    </message>
    <message>
      <source>Takami: thrust inside the section</source>
      <translation>高見：断面内の偏心軸圧力</translation>
    </message>
    <message>
      <source>Taken at</source>
      <translation>着目箇所</translation>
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
      <source>Temperature: case T</source>
      <translation>温度：ケース T</translation>
    </message>
    <message>
      <source>Ten-storey office</source>
      <translation>10 階建て事務所</translation>
    </message>
    <message>
      <source>Tensile and flexural strength</source>
      <translation>引張強度と曲げ強度</translation>
    </message>
    <message>
      <source>Tensile strength of concrete</source>
      <translation>コンクリートの引張強度</translation>
    </message>
    <message>
      <source>Tension and compression</source>
      <translation>引張・圧縮</translation>
    </message>
    <message>
      <source>Tension at the concrete's edge</source>
      <translation>コンクリートの引張縁応力度</translation>
    </message>
    <message>
      <source>Tension of the uncracked plain rectangle</source>
      <translation>ひび割れのない無筋長方形断面の引張応力度</translation>
    </message>
    <message>
      <source>Tension steel for a given size</source>
      <translation>寸法を与えたときの引張鉄筋量</translation>
    </message>
    <message>
      <source>Tension steel ratio</source>
      <translation>引張鉄筋比</translation>
    </message>
    <message>
      <source>Tension up to which the section counts as uncracked</source>
      <translation>全断面有効とみなせる引張応力度の上限</translation>
    </message>
    <message>
      <source>Term</source>
      <translation>長期・短期</translation>
    </message>
    <message>
      <source>That height behind</source>
      <translation>奥側の高さ</translation>
    </message>
    <message>
      <source>That height in front</source>
      <translation>手前側の高さ</translation>
    </message>
    <message>
      <source>That is beyond the balanced steel, so the concrete governs and more is needed.</source>
      <translation>釣合い鉄筋量を超えるため、コンクリートで決まり、さらに鉄筋が必要です。</translation>
    </message>
    <message>
      <source>That is more than may be counted: the section is too small for this shear.</source>
      <translation>算入できる上限を超えます。このせん断力には断面が不足しています。</translation>
    </message>
    <message>
      <source>That is more than the tension bars, so equal bars are tried on both faces.</source>
      <translation>引張鉄筋より多くなるため、上下同数の配筋から試します。</translation>
    </message>
    <message>
      <source>The 1/5 rule</source>
      <translation>1/5 の規定</translation>
    </message>
    <message>
      <source>The 1931 basis asks for no horizontal capacity.</source>
      <translation>1931年の規準には保有水平耐力の規定がありません。</translation>
    </message>
    <message>
      <source>The 1932 German rule allows it while the tension is at most a quarter of the compression.</source>
      <translation>1932年のドイツ規定は、引張応力度が圧縮応力度の 1/4 以下のときにこれを認めています。</translation>
    </message>
    <message>
      <source>The JSON is broken at line {line}, column {column}, near: {near}</source>
      <translation>JSON の {line} 行 {column} 桁が壊れています。付近: {near}</translation>
    </message>
    <message>
      <source>The Whole Window as a Picture…</source>
      <translation>ウィンドウ全体を画像に…</translation>
    </message>
    <message>
      <source>The answers are hidden. What do you expect?</source>
      <translation>答えは隠れています。どうなると思いますか。</translation>
    </message>
    <message>
      <source>The bars ({steel}) would fill the whole section ({concrete}).</source>
      <translation>鉄筋 ({steel}) が断面全体 ({concrete}) を超えます。</translation>
    </message>
    <message>
      <source>The bars are yielding</source>
      <translation>鉄筋が降伏</translation>
    </message>
    <message>
      <source>The bars do not fit</source>
      <translation>鉄筋が納まりません</translation>
    </message>
    <message>
      <source>The bars end in a standard hook inside the column's core, twice the cover from its far face.</source>
      <translation>主筋は柱のコア内で、反対側の面からかぶりの2倍の位置に標準フックで定着するものとします。</translation>
    </message>
    <message>
      <source>The bars, from the top down, are now {bars}.</source>
      <translation>配筋を上から順に {bars} としました。</translation>
    </message>
    <message>
      <source>The beam goes on in another section here, so the length of its through bars is not known.</source>
      <translation>梁がここで別の断面に変わるため、通し筋の長さが分かりません。</translation>
    </message>
    <message>
      <source>The block carries 0.85 Fc over k₁ of the depth to the neutral axis.</source>
      <translation>ストレスブロックの応力度は 0.85 Fc、高さは中立軸深さの k₁ 倍です。</translation>
    </message>
    <message>
      <source>The bottom face is the more compressed.</source>
      <translation>圧縮側は下縁です。</translation>
    </message>
    <message>
      <source>The brackets are nested far too deeply for a project.</source>
      <translation>括弧の入れ子が深すぎ、プロジェクトとして読めません。</translation>
    </message>
    <message>
      <source>The capacity needed comes from the generated earthquake, by Ai. Switch it on.</source>
      <translation>必要保有水平耐力は Ai 分布の自動生成地震力から求めます。地震力を有効にしてください。</translation>
    </message>
    <message>
      <source>The cases G and P are then made from the slabs, finishes, walls and use. G has the members' own weight.</source>
      <translation>スラブ、仕上げ、壁、用途から、ケース G と P を作ります。G は部材の自重を含みます。</translation>
    </message>
    <message>
      <source>The cell holds a date or a time.</source>
      <translation>セルの値が日付または時刻です。</translation>
    </message>
    <message>
      <source>The cell holds the error {error}.</source>
      <translation>セルがエラー {error} になっています。</translation>
    </message>
    <message>
      <source>The cell is hidden. Show its row or column, or delete it.</source>
      <translation>セルが非表示です。行または列を再表示するか、削除してください。</translation>
    </message>
    <message>
      <source>The cell is struck through. Clear that format, or delete the row.</source>
      <translation>セルに取り消し線があります。書式を解除するか、行を削除してください。</translation>
    </message>
    <message>
      <source>The changes to {name} cannot be recovered. What is left of them is in {path}.</source>
      <translation>{name} への変更は復元できません。残っている内容は {path} にあります。</translation>
    </message>
    <message>
      <source>The column is too slender for this formula.</source>
      <translation>柱が細長すぎて、この式は使えません。</translation>
    </message>
    <message>
      <source>The columns cannot be told apart without headings. Copy the headings too, or copy N, M and Q, with or without a name before them and a term after them.</source>
      <translation>見出しがないと列を判別できません。見出しも含めてコピーするか、N、M、Q の3列（前に名前、後に長期・短期があっても可）をコピーしてください。</translation>
    </message>
    <message>
      <source>The compression bars lie too deep to help at the balanced point.</source>
      <translation>圧縮鉄筋の位置が深く、釣合い点では効きません。</translation>
    </message>
    <message>
      <source>The concrete carries this shear alone.</source>
      <translation>このせん断力はコンクリートだけで負担できます。</translation>
    </message>
    <message>
      <source>The concrete crushes</source>
      <translation>コンクリートが圧壊</translation>
    </message>
    <message>
      <source>The concrete would pass Fc first, so this moment is not reached. See M–φ.</source>
      <translation>先にコンクリートが Fc を超えるため、このモーメントには達しません。M–φ を見てください。</translation>
    </message>
    <message>
      <source>The cover leaves no core.</source>
      <translation>かぶりが厚く、コアが残りません。</translation>
    </message>
    <message>
      <source>The cover leaves no room for bars.</source>
      <translation>かぶりが厚く、鉄筋を置く余地がありません。</translation>
    </message>
    <message>
      <source>The cracking point is that of the uncracked section, so it lies off the curve.</source>
      <translation>ひび割れ点は全断面有効として求めたもので、曲線上にはありません。</translation>
    </message>
    <message>
      <source>The cross-section is taken as rigid.</source>
      <translation>横断面は剛とみなします。</translation>
    </message>
    <message>
      <source>The crowd, w × A</source>
      <translation>群衆荷重 w × A</translation>
    </message>
    <message>
      <source>The curves are under dead load, live load and impact.</source>
      <translation>曲線は死荷重・活荷重・衝撃による値です。</translation>
    </message>
    <message>
      <source>The depth added at the joint's face, on the member's right-hand side, and the length from there.</source>
      <translation>接合部フェイスで部材の右手側に加えるせいと、そこからの長さ。</translation>
    </message>
    <message>
      <source>The depth that the slab's ends need:</source>
      <translation>水平版の端部に必要な有効高さ:</translation>
    </message>
    <message>
      <source>The design value of n allows for creep. Under a short load, n follows from the moduli.</source>
      <translation>設計用の n はクリープを見込んだ値です。短時間の載荷では、ヤング係数の比を用います。</translation>
    </message>
    <message>
      <source>The drawing is lost. A spread at 45° is assumed.</source>
      <translation>原図が失われているため、45°の分布を仮定します。</translation>
    </message>
    <message>
      <source>The equations of this frame, beside the exact answer</source>
      <translation>この架構の方程式と、精算値との比較</translation>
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
      <source>The file is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.</source>
      <translation>ファイルが壊れているか、xlsx ブックではありません。xlsx または CSV で保存し直してください。</translation>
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
      <source>The files that you open or save will be listed here.</source>
      <translation>開いたファイルや保存したファイルがここに並びます。</translation>
    </message>
    <message>
      <source>The first and the last are worked, and the others follow in the same way.</source>
      <translation>最初と最後の部材について計算過程を示します。他の部材も同様です。</translation>
    </message>
    <message>
      <source>The first d carries no bond, for the shift of tension.</source>
      <translation>テンションシフトを考え、最初の d の区間は付着に算入しません。</translation>
    </message>
    <message>
      <source>The first {shown} of {count} rows.</source>
      <translation>全 {count} 行のうち最初の {shown} 行です。</translation>
    </message>
    <message>
      <source>The flange is compressed, so the bars nearly always govern and the chart is not used.</source>
      <translation>フランジが圧縮側にあり、ほぼ常に鉄筋で決まるため、図表は用いません。</translation>
    </message>
    <message>
      <source>The flange is in tension, so the section acts as a rectangle as wide as the web.</source>
      <translation>フランジが引張側なので、腹部の幅の長方形断面として扱います。</translation>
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
      <source>The foot is pinned, so y = 0.</source>
      <translation>柱脚がピンなので y = 0 です。</translation>
    </message>
    <message>
      <source>The force of a compressed bar counts n − 1 times, for the concrete that it displaces.</source>
      <translation>圧縮鉄筋の力は、その位置のコンクリートを控除して n − 1 倍で求めます。</translation>
    </message>
    <message>
      <source>The format "{format}" shows another number than the cell holds.</source>
      <translation>表示形式「{format}」のため、表示と実際の値が異なります。</translation>
    </message>
    <message>
      <source>The formula has no saved result. Open the file in Excel, and save it again.</source>
      <translation>数式の計算結果が保存されていません。Excel で開いて保存し直してください。</translation>
    </message>
    <message>
      <source>The formula has no value for these inputs.</source>
      <translation>この入力値では式の値が定まりません。</translation>
    </message>
    <message>
      <source>The formula takes no account of axial tension, which lowers the strength.</source>
      <translation>この式は、強度を下げる軸方向引張力を考慮していません。</translation>
    </message>
    <message>
      <source>The four allowable forms</source>
      <translation>許容せん断力の各式</translation>
    </message>
    <message>
      <source>The frame collapses under the gravity load alone.</source>
      <translation>架構は鉛直荷重だけで崩壊します。</translation>
    </message>
    <message>
      <source>The frame has no floors: no height at which a column meets a beam.</source>
      <translation>架構に階がありません。柱と梁が接合する高さが必要です。</translation>
    </message>
    <message>
      <source>The frame has no line of beams number {number} for a vehicle to run on.</source>
      <translation>車両を走らせる {number} 番目の梁の列がありません。</translation>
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
      <translation>架構がほぼ不安定で、応力を信頼できません。</translation>
    </message>
    <message>
      <source>The frame is unstable. These nodes can move: {nodes}.</source>
      <translation>架構が不安定です。動く節点: {nodes}</translation>
    </message>
    <message>
      <source>The girder's flange is wider than the spacing of the girders.</source>
      <translation>主桁のフランジ幅が主桁の間隔を超えています。</translation>
    </message>
    <message>
      <source>The haunch makes the slab up to at least d + d′, at a slope of 1 in {run}.</source>
      <translation>勾配 1:{run} のハンチで、端部の厚さを d + d′ 以上にします。</translation>
    </message>
    <message>
      <source>The heading gives two units: {units}.</source>
      <translation>見出しに単位が2つあります：{units}。</translation>
    </message>
    <message>
      <source>The hoop spacing is that near a column's ends. Between them it may be 1.5 times as wide.</source>
      <translation>帯筋間隔は柱の端部の規定です。中間部は 1.5 倍まで広げられます。</translation>
    </message>
    <message>
      <source>The inner layer, whose stress counts 0.75 times.</source>
      <translation>2段目の鉄筋。応力度は0.75倍とします。</translation>
    </message>
    <message>
      <source>The joint is none of the four shapes that the rule knows.</source>
      <translation>この接合部は規準の4種類の形状のどれにも当たりません。</translation>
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
      <source>The larger of the two</source>
      <translation>2つのうち大きい方</translation>
    </message>
    <message>
      <source>The larger ξ governs: the concrete</source>
      <translation>大きい方の ξ を採用（コンクリートで決まる）</translation>
    </message>
    <message>
      <source>The larger ξ governs: the steel</source>
      <translation>大きい方の ξ を採用（鉄筋で決まる）</translation>
    </message>
    <message>
      <source>The largest ratio of each kind</source>
      <translation>種類ごとの最大検定比</translation>
    </message>
    <message>
      <source>The largest reaction under dead load, live load and impact, on the width of the web:</source>
      <translation>死荷重・活荷重・衝撃による最大反力を、ウェブ幅で受けます。</translation>
    </message>
    <message>
      <source>The last term stands outside the root, not inside it as printed.</source>
      <translation>最後の項は根号の外です（原文では根号の内）。</translation>
    </message>
    <message>
      <source>The law allows 390 N/mm² at most, which the printed table leaves out.</source>
      <translation>法令により 390 N/mm² が上限です。原文の表には記載がありません。</translation>
    </message>
    <message>
      <source>The least leg governs</source>
      <translation>脚の最小厚さで決定</translation>
    </message>
    <message>
      <source>The least steel governs</source>
      <translation>最小鉄筋量で決まる</translation>
    </message>
    <message>
      <source>The leg must be thicker than that, for its concrete to carry the thrust with the moment.</source>
      <translation>軸力と曲げをコンクリートが負担するには、脚をそれより厚くする必要があります。</translation>
    </message>
    <message>
      <source>The length is the clear one, not the shear span as printed.</source>
      <translation>長さは内法長さです（原文はせん断スパン）。</translation>
    </message>
    <message>
      <source>The limit of 1/200 is today's rule for an earthquake. Here it is for comparison only.</source>
      <translation>1/200 は地震に対する現行の規定です。ここでは比較のために示します。</translation>
    </message>
    <message>
      <source>The limits 0.5 and 1 are unconfirmed.</source>
      <translation>下限 0.5 と上限 1 は未確認です。</translation>
    </message>
    <message>
      <source>The list may hold up to {count} lengths.</source>
      <translation>長さは {count} 個までです。</translation>
    </message>
    <message>
      <source>The live loads are as entered.</source>
      <translation>積載荷重は入力値です。</translation>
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
      <source>The load rises over a at each end. a = 0 is a uniform load, and a = l/2 a triangle.</source>
      <translation>荷重は両端の長さ a で立ち上がります。a = 0 は等分布、a = l/2 は三角形です。</translation>
    </message>
    <message>
      <source>The main bars needed</source>
      <translation>必要な主筋</translation>
    </message>
    <message>
      <source>The member has no length: {a} and {b} are at one place.</source>
      <translation>{a} と {b} が同じ位置にあり、部材の長さが 0 です。</translation>
    </message>
    <message>
      <source>The members would be too thick for this to act as a frame.</source>
      <translation>部材が厚くなりすぎて、ラーメンとして扱えません。</translation>
    </message>
    <message>
      <source>The method ignores the bars in the compressed half. The drawing counts them.</source>
      <translation>この方法は圧縮側の鉄筋を無視します。図はそれを算入しています。</translation>
    </message>
    <message>
      <source>The moment about the other axis. It is checked on its own, with the same N.</source>
      <translation>直交軸まわりのモーメント。同じ N と組み合わせ、単独で検定します。</translation>
    </message>
    <message>
      <source>The moving load is in no combination, so the members' checks leave it out.</source>
      <translation>移動荷重は組合せに含まれないため、部材の検定には反映されません。</translation>
    </message>
    <message>
      <source>The name "{name}" is already in use.</source>
      <translation>名前「{name}」はすでに使われています。</translation>
    </message>
    <message>
      <source>The name must end in {suffixes}.</source>
      <translation>ファイル名の末尾は {suffixes} にしてください。</translation>
    </message>
    <message>
      <source>The neutral axis lies in the flange, so the section acts as a rectangle that wide.</source>
      <translation>中立軸がフランジ内にあるので、フランジ幅の長方形断面として扱います。</translation>
    </message>
    <message>
      <source>The other axis is known for rectangles and circles only.</source>
      <translation>直交軸の計算は、長方形と円形に限ります。</translation>
    </message>
    <message>
      <source>The outermost cross beam, with its parapet:</source>
      <translation>端部の直交梁（パラペットを含む）：</translation>
    </message>
    <message>
      <source>The outline crosses itself or encloses no area.</source>
      <translation>外形が自己交差しているか、面積がありません。</translation>
    </message>
    <message>
      <source>The outline is not symmetric. Its neutral axis is taken as horizontal, as when a slab holds it. Left free, it would bend sideways too, under higher stresses.</source>
      <translation>外形が非対称です。スラブで拘束される場合のように、中立軸を水平として計算します。拘束がなければ横にも曲がり、応力度は大きくなります。</translation>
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
      <source>The picture would be too large at this resolution.</source>
      <translation>この解像度では画像が大きすぎます。</translation>
    </message>
    <message>
      <source>The places of more than {count} bars are not worked out.</source>
      <translation>{count} 本を超える鉄筋の位置は計算しません。</translation>
    </message>
    <message>
      <source>The point on the curve</source>
      <translation>曲線上の点</translation>
    </message>
    <message>
      <source>The present detailing rules are not applied on the 1931 basis.</source>
      <translation>1931年基準では、現行の構造規定を適用しません。</translation>
    </message>
    <message>
      <source>The printed cubic has lost terms; this one is derived, with e measured from mid-depth.</source>
      <translation>原文の三次方程式は項が欠けているため、e を断面中央から測って導き直しています。</translation>
    </message>
    <message>
      <source>The printed factor sin θ is right at 45° only, and unsafe below it.</source>
      <translation>原文の係数 sin θ は 45° でのみ正しく、それより緩いと危険側です。</translation>
    </message>
    <message>
      <source>The printed first moments carry stray factors; they are integrated afresh.</source>
      <translation>原文の断面一次モーメントには余分な係数があるため、積分し直しています。</translation>
    </message>
    <message>
      <source>The printed inequality has a stray factor pw.</source>
      <translation>原文の不等式には余分な係数 pw があります。</translation>
    </message>
    <message>
      <source>The printed minus sign is a speck.</source>
      <translation>原文の負号は汚れです。</translation>
    </message>
    <message>
      <source>The pushover could not be followed to its end.</source>
      <translation>増分解析を最後まで追跡できませんでした。</translation>
    </message>
    <message>
      <source>The pushover has no axial yielding, so beyond this force its Qu is too high.</source>
      <translation>増分解析は軸降伏を考慮しないため、この軸方向力を超えると Qu は過大になります。</translation>
    </message>
    <message>
      <source>The pushover is being calculated.</source>
      <translation>増分解析を計算中です。</translation>
    </message>
    <message>
      <source>The resolution must be from 24 to 2400 dpi.</source>
      <translation>解像度は 24〜2400 dpi にしてください。</translation>
    </message>
    <message>
      <source>The rest spans the long way.</source>
      <translation>残りは長径間方向が負担します。</translation>
    </message>
    <message>
      <source>The roadway is too narrow for the vehicles' wheels.</source>
      <translation>車道の幅が狭く、車輪が収まりません。</translation>
    </message>
    <message>
      <source>The rounded thicknesses pass.</source>
      <translation>切り上げた厚さのままでOKです。</translation>
    </message>
    <message>
      <source>The row has more cells than the headings. A number with a comma in it needs quotation marks.</source>
      <translation>この行は見出しよりセルが多くなっています。カンマを含む数値は引用符で囲んでください。</translation>
    </message>
    <message>
      <source>The row says tension, but the sign of its N means compression.</source>
      <translation>この行には引張とありますが、N の符号は圧縮です。</translation>
    </message>
    <message>
      <source>The rules give none, and none is applied to the legs.</source>
      <translation>細則案に規定がなく、脚には作用させていません。</translation>
    </message>
    <message>
      <source>The rules that hold whatever the calculation says</source>
      <translation>計算結果に優先する規定</translation>
    </message>
    <message>
      <source>The same as under “{title}”.</source>
      <translation>「{title}」と同じです。</translation>
    </message>
    <message>
      <source>The same end is hinged twice.</source>
      <translation>同じ材端のピン接合が重複しています。</translation>
    </message>
    <message>
      <source>The same, of the footways</source>
      <translation>同、歩道</translation>
    </message>
    <message>
      <source>The same, with the economic k</source>
      <translation>同、経済的な k の場合</translation>
    </message>
    <message>
      <source>The section cannot carry this axial force, even with no moment.</source>
      <translation>モーメントがなくても、この軸方向力には耐えられません。</translation>
    </message>
    <message>
      <source>The section gives way</source>
      <translation>断面が耐力を失う</translation>
    </message>
    <message>
      <source>The section has no bars.</source>
      <translation>この断面には鉄筋がありません。</translation>
    </message>
    <message>
      <source>The section is already so.</source>
      <translation>断面はすでにそのとおりです。</translation>
    </message>
    <message>
      <source>The section is turned, so that its right-hand face is on top.</source>
      <translation>右側面が上になるように断面を回して計算します。</translation>
    </message>
    <message>
      <source>The section of the legs is wider than the strip of slab that it carries.</source>
      <translation>脚の断面の幅が、支える版の帯の幅を超えています。</translation>
    </message>
    <message>
      <source>The sign after the formula is ≤.</source>
      <translation>式の後の記号は ≤ です。</translation>
    </message>
    <message>
      <source>The size factor 0.72 belongs to d ≥ 400 mm, and is used below that too.</source>
      <translation>補正係数 0.72 は d ≥ 400 mm の値ですが、それ未満にも用いています。</translation>
    </message>
    <message>
      <source>The slab's edge cuts this girder's flange down to</source>
      <translation>床版の縁で制限される、この桁のフランジ幅</translation>
    </message>
    <message>
      <source>The slab, and its surfacing ({name}):</source>
      <translation>版と舗装（{name}）:</translation>
    </message>
    <message>
      <source>The smaller of its two roots. There is none below l/h = 1.378.</source>
      <translation>2つの根の小さい方です。l/h が 1.378 未満では根がありません。</translation>
    </message>
    <message>
      <source>The standard heights assume fixed feet, which foundation beams only approach.</source>
      <translation>標準反曲点高比は柱脚固定を仮定しており、基礎梁による固定は近似です。</translation>
    </message>
    <message>
      <source>The standard's form, not that of Murakami 2.3 a. α is 1 in a confined core, else 1.25; S is 0.7 hooked, 1.25 straight.</source>
      <translation>村上 2.3 a ではなく規準の式です。α はコア内で 1、それ以外は 1.25。S は折曲げ定着で 0.7、直線定着で 1.25 です。</translation>
    </message>
    <message>
      <source>The stirrups can carry all the shear, so the bond stress is halved.</source>
      <translation>あばら筋が全せん断力を負担できるため、付着応力度を 1/2 とします。</translation>
    </message>
    <message>
      <source>The stirrups would be too close. Use more legs or a thicker bar.</source>
      <translation>間隔が狭くなりすぎます。本数を増やすか、径を太くしてください。</translation>
    </message>
    <message>
      <source>The stress block and the short formulas</source>
      <translation>等価ストレスブロック法と略算式</translation>
    </message>
    <message>
      <source>The sum is of each row times its factor. A peak within the member is found from the summed loads.</source>
      <translation>合計は、各行に係数を掛けた和です。部材内の最大値は、合成した荷重から求めます。</translation>
    </message>
    <message>
      <source>The t solve (6k̄ + 2) t(i) − t(i−1) − t(i+1) = (Q(i) + Q(i+1))/2; t(0) = 0, and 6k̄ + 1 at the roof.</source>
      <translation>t は (6k̄ + 2) t(i) − t(i−1) − t(i+1) = (Q(i) + Q(i+1))/2 の解です。t(0) = 0、最上階の係数は 6k̄ + 1 とします。</translation>
    </message>
    <message>
      <source>The table has tension positive, so the sign of N was reversed.</source>
      <translation>表は引張が正なので、N の符号を反転しました。</translation>
    </message>
    <message>
      <source>The table holds no actions.</source>
      <translation>表に設計応力がありません。</translation>
    </message>
    <message>
      <source>The table of a frame's tab is shown here.</source>
      <translation>架構の各タブの表をここに表示します。</translation>
    </message>
    <message>
      <source>The table of n ends at Fc = 60 N/mm². Enter n.</source>
      <translation>n の表は Fc = 60 N/mm² までです。n を入力してください。</translation>
    </message>
    <message>
      <source>The tension bars are those in the quarter of the depth nearest the tension face.</source>
      <translation>引張縁からせいの 1/4 以内にある鉄筋を引張鉄筋とします。</translation>
    </message>
    <message>
      <source>The tension bars do not yield.</source>
      <translation>引張鉄筋は降伏しません。</translation>
    </message>
    <message>
      <source>The tension is beyond the 1/5 rule, and the text has no formula for that.</source>
      <translation>引張応力度が 1/5 の規定を超えており、原文にはこの場合の式がありません。</translation>
    </message>
    <message>
      <source>The tension is beyond the limit, so the section counts as cracked.</source>
      <translation>引張応力度が上限を超えるため、ひび割れ断面として扱います。</translation>
    </message>
    <message>
      <source>The tension is more than a quarter of the compression, so this method is not allowed.</source>
      <translation>引張応力度が圧縮応力度の 1/4 を超えるため、この方法は使えません。</translation>
    </message>
    <message>
      <source>The tension is within the limit, so the text allows these uncracked stresses. The check keeps to the no-tension ones.</source>
      <translation>引張応力度は上限以下なので、原文ではこの全断面有効の応力度を使えます。検定は引張を無視した値で行います。</translation>
    </message>
    <message>
      <source>The term is empty: it may be long, or the same as above.</source>
      <translation>長期・短期が空欄です。長期とも上と同じとも読めます。</translation>
    </message>
    <message>
      <source>The terms were taken from column {column}.</source>
      <translation>長期・短期は {column} 列から読みました。</translation>
    </message>
    <message>
      <source>The text gives l/12 to l/15 at the top.</source>
      <translation>原文は最上階で l/12〜l/15。</translation>
    </message>
    <message>
      <source>The text gives l/8 to l/12.</source>
      <translation>原文は l/8〜l/12。</translation>
    </message>
    <message>
      <source>The text has {count} characters, but the most is {most}.</source>
      <translation>文字数が {count} ありますが、上限は {most} です。</translation>
    </message>
    <message>
      <source>The text holds a broken character.</source>
      <translation>文字列に壊れた文字があります。</translation>
    </message>
    <message>
      <source>The text leaves this constant to experiment; here it is derived.</source>
      <translation>原文はこの定数を実験によるとしています。ここでは初期勾配から導いています。</translation>
    </message>
    <message>
      <source>The texts' charts are for rectangular columns, and for beams under M alone.</source>
      <translation>原文の図表は、長方形柱と、M だけを受ける梁のものです。</translation>
    </message>
    <message>
      <source>The theory behind the design formulas; not for design.</source>
      <translation>設計式のもとになる理論式で、設計には用いません。</translation>
    </message>
    <message>
      <source>The thrust</source>
      <translation>軸圧力</translation>
    </message>
    <message>
      <source>The thrust on a handrail (art. 24):</source>
      <translation>高欄の推力（第24条）:</translation>
    </message>
    <message>
      <source>The top face is the more compressed.</source>
      <translation>圧縮側は上縁です。</translation>
    </message>
    <message>
      <source>The truss needs bars at both faces.</source>
      <translation>トラス機構には上下両側の主筋が必要です。</translation>
    </message>
    <message>
      <source>The uncracked method</source>
      <translation>全断面有効とする方法</translation>
    </message>
    <message>
      <source>The uncracked section, cracking and first yield</source>
      <translation>全断面有効の応力度、ひび割れ、降伏</translation>
    </message>
    <message>
      <source>The upper bars lie below the neutral axis, so they count in full</source>
      <translation>上側の鉄筋も中立軸より下にあるため、控除しません</translation>
    </message>
    <message>
      <source>The vehicles are on the Influence lines tab.</source>
      <translation>車両は「影響線」タブで設定します。</translation>
    </message>
    <message>
      <source>The vehicles, with any impact</source>
      <translation>車両の効果（衝撃を含む）</translation>
    </message>
    <message>
      <source>The weights are as entered.</source>
      <translation>重量は入力値です。</translation>
    </message>
    <message>
      <source>The wheel, from the left edge</source>
      <translation>左縁から車輪まで</translation>
    </message>
    <message>
      <source>The whole section is in compression.</source>
      <translation>全断面が圧縮です。</translation>
    </message>
    <message>
      <source>The whole section is in tension, which the shear rules do not cover.</source>
      <translation>全断面が引張であり、せん断の式の適用範囲外です。</translation>
    </message>
    <message>
      <source>The wind is assumed to act half way up the bridge and its handrail:</source>
      <translation>風は、橋体と高欄を合わせた高さの中央に作用すると仮定します。</translation>
    </message>
    <message>
      <source>The working is on the clipboard, as LaTeX.</source>
      <translation>計算過程を LaTeX としてクリップボードにコピーしました。</translation>
    </message>
    <message>
      <source>The worst of the other {count} members and joints, of which {failing} fail. Select one to list it.</source>
      <translation>残りの部材・接合部 {count} 箇所（うち NG {failing} 箇所）で最も厳しいものです。選択すると表に加わります。</translation>
    </message>
    <message>
      <source>The worst of {count}. {note}</source>
      <translation>{count} 件中の最大。{note}</translation>
    </message>
    <message>
      <source>The yield moments, and the design shear that comes from them, leave the haunches out.</source>
      <translation>降伏モーメントと、それによる設計用せん断力は、ハンチを考慮していません。</translation>
    </message>
    <message>
      <source>The −1 stands inside the root, not outside it as printed.</source>
      <translation>−1 は根号の内です（原文では根号の外）。</translation>
    </message>
    <message>
      <source>Their b and D</source>
      <translation>小梁 b・D</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>テーマ</translation>
    </message>
    <message>
      <source>There are more than {count}, so only the governing ones are worked.</source>
      <translation>{count} 箇所を超えるため、計算過程は検定比が最大の箇所についてのみ示します。</translation>
    </message>
    <message>
      <source>There are no bars in the tension half, so there is no effective depth.</source>
      <translation>引張側の半分に鉄筋がなく、有効せいが定まりません。</translation>
    </message>
    <message>
      <source>There are no combinations. Give the cases their kinds, or add your own.</source>
      <translation>組合せがありません。ケースの種類を指定するか、組合せを追加してください。</translation>
    </message>
    <message>
      <source>There are no headings, so the numbers were read in the order N, M, Q.</source>
      <translation>見出しがないため、数値を N、M、Q の順に読みました。</translation>
    </message>
    <message>
      <source>There are {count}, but the most is {most}.</source>
      <translation>{count} 個ありますが、上限は {most} 個です。</translation>
    </message>
    <message>
      <source>There is no "{key}".</source>
      <translation>「{key}」がありません。</translation>
    </message>
    <message>
      <source>There is no "{key}". There are: {names}.</source>
      <translation>「{key}」はありません。あるのは {names} です。</translation>
    </message>
    <message>
      <source>There is no case or action "{name}". There are: {names}.</source>
      <translation>ケースまたは応力「{name}」がありません。あるのは {names} です。</translation>
    </message>
    <message>
      <source>There is no chapter "{name}". There are: {names}.</source>
      <translation>章「{name}」はありません。あるのは {names} です。</translation>
    </message>
    <message>
      <source>There is no frame "{name}".</source>
      <translation>架構「{name}」がありません。</translation>
    </message>
    <message>
      <source>There is no frame to design.</source>
      <translation>設計する架構がありません。</translation>
    </message>
    <message>
      <source>There is no frame whose members could be drawn.</source>
      <translation>部材を作図できる架構がありません。</translation>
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
      <source>There is no rule "{name}".</source>
      <translation>公式「{name}」はありません。</translation>
    </message>
    <message>
      <source>There is no section "{name}".</source>
      <translation>断面「{name}」がありません。</translation>
    </message>
    <message>
      <source>There is no view "{name}". The views are {views}.</source>
      <translation>表示「{name}」はありません。指定できるのは {views} です。</translation>
    </message>
    <message>
      <source>There is nothing named "{name}". There are: {names}.</source>
      <translation>「{name}」という項目はありません。あるのは {names} です。</translation>
    </message>
    <message>
      <source>There is nothing to draw.</source>
      <translation>描くものがありません。</translation>
    </message>
    <message>
      <source>There is nothing to import.</source>
      <translation>読み込むものがありません。</translation>
    </message>
    <message>
      <source>There is too much to import: the most is {most} MB.</source>
      <translation>データが大きすぎます。上限は {most} MB です。</translation>
    </message>
    <message>
      <source>There is too much to import: the most is {rows} rows, {columns} columns and {cells} cells.</source>
      <translation>データが大きすぎます。上限は {rows} 行、{columns} 列、{cells} セルです。</translation>
    </message>
    <message>
      <source>These floors differ. The lowest is shown; what you change is set in all.</source>
      <translation>これらの階は内容が異なります。最下階を表示しており、変更した項目はすべての階に設定されます。</translation>
    </message>
    <message>
      <source>These slope or lie between floors, so no floor load reaches them: {members}. Load them yourself.</source>
      <translation>次の部材は傾斜しているか階の途中にあるため、床荷重が作用しません: {members}。荷重を直接入力してください。</translation>
    </message>
    <message>
      <source>These values lie outside the range of the method.</source>
      <translation>この値は、この方法の適用範囲外です。</translation>
    </message>
    <message>
      <source>They, their weight, and the slab's bars along the bridge are left out.</source>
      <translation>横桁とその自重、および床版の橋軸方向の鉄筋は考慮していません。</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>厚さ</translation>
    </message>
    <message>
      <source>Thickness of the surfacing</source>
      <translation>舗装の厚さ</translation>
    </message>
    <message>
      <source>Thicknesses</source>
      <translation>厚さ</translation>
    </message>
    <message>
      <source>Thicknesses, with k as chosen</source>
      <translation>指定した k による厚さ</translation>
    </message>
    <message>
      <source>Thinnest leg</source>
      <translation>脚の最小厚さ</translation>
    </message>
    <message>
      <source>This View as a Picture…</source>
      <translation>この表示を画像に…</translation>
    </message>
    <message>
      <source>This action cracks the section, so the stresses drawn cannot last.</source>
      <translation>この応力では断面にひび割れが生じ、図の応力状態は保てません。</translation>
    </message>
    <message>
      <source>This action does not crack the section.</source>
      <translation>この応力ではひび割れは生じません。</translation>
    </message>
    <message>
      <source>This action's C</source>
      <translation>設計用 C</translation>
    </message>
    <message>
      <source>This action's M</source>
      <translation>設計用 M</translation>
    </message>
    <message>
      <source>This case has no loads.</source>
      <translation>このケースには荷重がありません。</translation>
    </message>
    <message>
      <source>This end is hinged.</source>
      <translation>この端はピンです。</translation>
    </message>
    <message>
      <source>This formula holds in N and mm only.</source>
      <translation>この式は N と mm でのみ成り立ちます。</translation>
    </message>
    <message>
      <source>This formula takes no account of the axial force.</source>
      <translation>この式は軸方向力を考慮していません。</translation>
    </message>
    <message>
      <source>This is an old .xls workbook, or one with a password. Save it as xlsx or CSV, with no password.</source>
      <translation>旧形式の .xls か、パスワード付きのブックです。パスワードなしの xlsx または CSV で保存してください。</translation>
    </message>
    <message>
      <source>This is not a lesson in TOML: {why}</source>
      <translation>TOML 形式のレッスンではありません: {why}</translation>
    </message>
    <message>
      <source>This method has no spring supports. Switch them off to use it.</source>
      <translation>この方法ではばね支点を扱えません。ばね支点を解除してください。</translation>
    </message>
    <message>
      <source>This method is for horizontal forces at the floors alone. Choose such a case.</source>
      <translation>この方法は、床位置の水平力だけのケースに用います。そのようなケースを選んでください。</translation>
    </message>
    <message>
      <source>This method is for members of constant section, with no haunches.</source>
      <translation>この方法は、ハンチのない等断面の部材に限ります。</translation>
    </message>
    <message>
      <source>This method is worked here for forces only, not for temperature or settlement.</source>
      <translation>ここでは力による荷重だけを扱い、温度や支点沈下は扱いません。</translation>
    </message>
    <message>
      <source>This method needs a shear in every storey, all in one direction.</source>
      <translation>この方法では、すべての層に同じ向きのせん断力が必要です。</translation>
    </message>
    <message>
      <source>This method needs a thrust inside the section: N &gt; 0 and M/N &lt; D/2.</source>
      <translation>この方法には断面内の軸圧力（N &gt; 0 かつ M/N &lt; D/2）が必要です。</translation>
    </message>
    <message>
      <source>This method needs each column to span one storey, and each beam one bay, in one piece. These do not: {members}.</source>
      <translation>この方法では、柱は1層を、梁は1スパンを1本の部材で結ぶ必要があります。該当しない部材：{members}。</translation>
    </message>
    <message>
      <source>This method needs each floor to be in one piece.</source>
      <translation>この方法では、各階の床が一体である必要があります。</translation>
    </message>
    <message>
      <source>This method needs fixed or pinned supports, all at the ground.</source>
      <translation>この方法では、支点がすべて地盤の高さにあり、固定またはピンである必要があります。</translation>
    </message>
    <message>
      <source>This method needs level beams and plumb columns. These slope: {members}.</source>
      <translation>この方法では、梁は水平、柱は鉛直である必要があります。傾いている部材：{members}。</translation>
    </message>
    <message>
      <source>This method needs rigid joints. These have hinges: {members}.</source>
      <translation>この方法では、節点が剛接合である必要があります。ピンのある部材：{members}。</translation>
    </message>
    <message>
      <source>This needs a column beneath every floor.</source>
      <translation>すべての床の下に柱が必要です。</translation>
    </message>
    <message>
      <source>This needs a frame with storeys, and a seismic or wind case.</source>
      <translation>層のある架構と、地震または風のケースが必要です。</translation>
    </message>
    <message>
      <source>This needs real bars at the bottom face.</source>
      <translation>下端に、断面積ではなく実際の鉄筋の指定が必要です。</translation>
    </message>
    <message>
      <source>This needs real bars in place of a plain area.</source>
      <translation>断面積ではなく、実際の鉄筋の指定が必要です。</translation>
    </message>
    <message>
      <source>This needs the slab's section, with its bars.</source>
      <translation>鉄筋のある版の断面が必要です。</translation>
    </message>
    <message>
      <source>This number has no heading. Add one, or remove the column.</source>
      <translation>この数値には見出しがありません。見出しを付けるか、列を削除してください。</translation>
    </message>
    <message>
      <source>This one is generated, on another tab. Add a case for loads that you place by hand.</source>
      <translation>これは別のタブで自動生成されるものです。荷重を手で載せるには、ケースを追加してください。</translation>
    </message>
    <message>
      <source>This program's own model</source>
      <translation>本プログラム独自のモデル</translation>
    </message>
    <message>
      <source>This project checks the frame by today's rules, which ask for deformed bars and stirrups.</source>
      <translation>このプロジェクトでは現行の規準で検定するため、異形鉄筋とせん断補強筋が必要になります。</translation>
    </message>
    <message>
      <source>This row has no name, and equals the sum of the others. Name it, or remove it.</source>
      <translation>この行は名前がなく、他の行の合計に一致します。名前を付けるか、削除してください。</translation>
    </message>
    <message>
      <source>This row has numbers, but lies above the headings.</source>
      <translation>この行は数値を含みますが、見出しより上にあります。</translation>
    </message>
    <message>
      <source>This rule applies to a circle with hoops only.</source>
      <translation>この式は、帯筋のある円形断面にのみ適用します。</translation>
    </message>
    <message>
      <source>This rule applies to rectangles and tees only.</source>
      <translation>この式は長方形と T 形にだけ適用できます。</translation>
    </message>
    <message>
      <source>This rule applies to rectangles only.</source>
      <translation>この式は長方形にのみ適用します。</translation>
    </message>
    <message>
      <source>This rule does not apply to a circle.</source>
      <translation>この規定は円形には適用しません。</translation>
    </message>
    <message>
      <source>This rule does not apply to a polygon.</source>
      <translation>この規定は多角形には適用しません。</translation>
    </message>
    <message>
      <source>This rule is for deformed bars.</source>
      <translation>この規定は異形鉄筋が対象です。</translation>
    </message>
    <message>
      <source>This storey is outside the mechanism, so its Qu is only a lower bound.</source>
      <translation>この層は崩壊機構に含まれないため、Qu は下限値にすぎません。</translation>
    </message>
    <message>
      <source>This tension cracks the section with no moment at all.</source>
      <translation>この引張力では、モーメントがなくてもひび割れが生じます。</translation>
    </message>
    <message>
      <source>This tension yields the bars with no moment at all.</source>
      <translation>この引張力では、モーメントがなくても鉄筋が降伏します。</translation>
    </message>
    <message>
      <source>Three-storey office frame</source>
      <translation>3 階建て事務所のラーメン</translation>
    </message>
    <message>
      <source>Three-storey school</source>
      <translation>3 階建て校舎</translation>
    </message>
    <message>
      <source>Throughout</source>
      <translation>全断面</translation>
    </message>
    <message>
      <source>Thrust</source>
      <translation>軸圧力</translation>
    </message>
    <message>
      <source>Tied</source>
      <translation>帯筋</translation>
    </message>
    <message>
      <source>Timber</source>
      <translation>木材</translation>
    </message>
    <message>
      <source>Times 0.8 for top bars, and times 0.6 for inner layers.</source>
      <translation>上端筋は 0.8 倍、2段目以降の鉄筋は 0.6 倍とします。</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>表題</translation>
    </message>
    <message>
      <source>To</source>
      <translation>終点</translation>
    </message>
    <message>
      <source>To the metre: top {top}, bottom {bottom}</source>
      <translation>幅1 mあたり 上端 {top}、下端 {bottom}</translation>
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
      <source>Top bars</source>
      <translation>上端筋</translation>
    </message>
    <message>
      <source>Total perimeter of the tension bars</source>
      <translation>引張鉄筋の周長の和</translation>
    </message>
    <message>
      <source>Total weight</source>
      <translation>総重量</translation>
    </message>
    <message>
      <source>Track</source>
      <translation>輪距</translation>
    </message>
    <message>
      <source>Tracks</source>
      <translation>軌道数</translation>
    </message>
    <message>
      <source>Tracks that bear on the member</source>
      <translation>部材に関係する軌道数</translation>
    </message>
    <message>
      <source>Traffic that lifts this girder is left out here. The checks include it.</source>
      <translation>この主桁を持ち上げる載荷はここには含みません。検定には含めています。</translation>
    </message>
    <message>
      <source>Tram</source>
      <translation>軌道車両</translation>
    </message>
    <message>
      <source>Transformed area</source>
      <translation>等価断面積</translation>
    </message>
    <message>
      <source>Transformed section</source>
      <translation>等価断面</translation>
    </message>
    <message>
      <source>Tributary area</source>
      <translation>負担面積</translation>
    </message>
    <message>
      <source>Truck</source>
      <translation>自動車</translation>
    </message>
    <message>
      <source>Truck of {weight} t</source>
      <translation>自動車 {weight} t</translation>
    </message>
    <message>
      <source>Truss and arch, method {method}</source>
      <translation>トラス・アーチ理論（{method}法）</translation>
    </message>
    <message>
      <source>Tuff</source>
      <translation>凝灰岩</translation>
    </message>
    <message>
      <source>Two bars must reach the support, so none can be bent up.</source>
      <translation>2本は支点まで通す必要があるため、曲げ上げられる鉄筋はありません。</translation>
    </message>
    <message>
      <source>Two-axle tram</source>
      <translation>2軸電車</translation>
    </message>
    <message>
      <source>Two-way slab: thickness, moments and bars</source>
      <translation>四辺固定スラブ: 厚さ・曲げ・配筋</translation>
    </message>
    <message>
      <source>Type a length, or two values such as 3000, 1500.</source>
      <translation>長さか、3000, 1500 のように 2 つの値を入力してください。</translation>
    </message>
    <message>
      <source>Typesetting…</source>
      <translation>組版中…</translation>
    </message>
    <message>
      <source>Typical Values</source>
      <translation>代表値に戻す</translation>
    </message>
    <message>
      <source>Tyre width</source>
      <translation>輪帯幅</translation>
    </message>
    <message>
      <source>Ultimate</source>
      <translation>曲げ終局</translation>
    </message>
    <message>
      <source>Ultimate bending</source>
      <translation>曲げ終局強度</translation>
    </message>
    <message>
      <source>Ultimate moment</source>
      <translation>曲げ終局モーメント</translation>
    </message>
    <message>
      <source>Ultimate moment of a beam, short formula</source>
      <translation>梁の曲げ終局強度（略算式）</translation>
    </message>
    <message>
      <source>Ultimate moment of a column in tension</source>
      <translation>引張を受ける柱の曲げ終局強度</translation>
    </message>
    <message>
      <source>Ultimate moment of a column, short formula</source>
      <translation>柱の曲げ終局強度（略算式）</translation>
    </message>
    <message>
      <source>Ultimate moment of a heavily loaded column</source>
      <translation>高軸力を受ける柱の曲げ終局強度</translation>
    </message>
    <message>
      <source>Ultimate shear</source>
      <translation>せん断終局強度</translation>
    </message>
    <message>
      <source>Ultimate shear of the truss and the arch</source>
      <translation>トラス・アーチ機構によるせん断終局強度</translation>
    </message>
    <message>
      <source>Ultimate shear, Arakawa's mean</source>
      <translation>せん断終局強度（荒川 mean 式）</translation>
    </message>
    <message>
      <source>Ultimate shear, design form, mean</source>
      <translation>せん断終局強度（設計式・平均）</translation>
    </message>
    <message>
      <source>Ultimate shear, design form, minimum</source>
      <translation>せん断終局強度（設計式・下限）</translation>
    </message>
    <message>
      <source>Uncracked</source>
      <translation>ひび割れ前</translation>
    </message>
    <message>
      <source>Uncracked section</source>
      <translation>全断面有効</translation>
    </message>
    <message>
      <source>Uncracked stress at the face that M compresses</source>
      <translation>全断面有効時の圧縮側の縁応力度</translation>
    </message>
    <message>
      <source>Uncracked stress at the other face, compression positive</source>
      <translation>全断面有効時の反対側の縁応力度（圧縮が正）</translation>
    </message>
    <message>
      <source>Uncracked tension</source>
      <translation>全断面有効の引張応力度</translation>
    </message>
    <message>
      <source>Under a cover thinner than 1.5 bar diameters, reduce it in proportion.</source>
      <translation>かぶりが鉄筋径の 1.5 倍より薄いときは、比例して低減します。</translation>
    </message>
    <message>
      <source>Under a long-term moment. 4/3 of the required steel is enough if that is less.</source>
      <translation>長期の曲げに対する規定です。必要量の 4/3 倍の方が小さければ、それで足ります。</translation>
    </message>
    <message>
      <source>Under case "{name}", these storeys have a stiffness ratio below 0.6: {storeys}.</source>
      <translation>ケース「{name}」で、剛性率が 0.6 未満の層：{storeys}。</translation>
    </message>
    <message>
      <source>Under dead load, live load and impact. Where the moment is largest:</source>
      <translation>死荷重・活荷重・衝撃による値。モーメントが最大の位置では:</translation>
    </message>
    <message>
      <source>Under {name}</source>
      <translation>{name} のとき</translation>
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
      <source>Unit weight</source>
      <translation>単位重量</translation>
    </message>
    <message>
      <source>Unit weight of plain concrete</source>
      <translation>無筋コンクリートの単位体積重量</translation>
    </message>
    <message>
      <source>Unit weight of snow</source>
      <translation>雪の単位重量</translation>
    </message>
    <message>
      <source>Unit weight of the footing and the soil on it</source>
      <translation>基礎と埋戻し土の単位重量</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>単位</translation>
    </message>
    <message>
      <source>Unknown</source>
      <translation>未知数</translation>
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
      <source>Unknowns: {joints} φ and {movements} ψ</source>
      <translation>未知数：φ {joints} 個、ψ {movements} 個</translation>
    </message>
    <message>
      <source>Unless overridden, from {source}.</source>
      <translation>指定がなければ {source} によります。</translation>
    </message>
    <message>
      <source>Unless the section names its joint hoops, the column's hoops go on through the joint.</source>
      <translation>接合部帯筋の指定がなければ、柱の帯筋が接合部内にも続くものとします。</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>無題</translation>
    </message>
    <message>
      <source>Up to the balanced steel ratio.</source>
      <translation>釣合い鉄筋比以下のとき。</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>用途</translation>
    </message>
    <message>
      <source>Use D10 or more.</source>
      <translation>D10以上を使ってください。</translation>
    </message>
    <message>
      <source>Use deformed bars of D13 or more.</source>
      <translation>D13以上の異形鉄筋を使ってください。</translation>
    </message>
    <message>
      <source>Use fewer or thinner bars to a layer, or make the section wider.</source>
      <translation>1段の本数を減らす、細い鉄筋にする、または幅を大きくしてください。</translation>
    </message>
    <message>
      <source>Use more and thinner bars, or enough stirrups to carry all the shear.</source>
      <translation>細い鉄筋を多く使うか、全せん断力を負担できるあばら筋を入れてください。</translation>
    </message>
    <message>
      <source>Use more and thinner bars, or lengthen those that are cut off.</source>
      <translation>細い鉄筋を多く使うか、カットオフ筋を長くしてください。</translation>
    </message>
    <message>
      <source>Use thicker bars, or make the section wider.</source>
      <translation>太い鉄筋を使うか、幅を大きくしてください。</translation>
    </message>
    <message>
      <source>Use thinner bars, or make the column deeper.</source>
      <translation>細い鉄筋を使うか、柱せいを大きくしてください。</translation>
    </message>
    <message>
      <source>Usual</source>
      <translation>標準</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>値</translation>
    </message>
    <message>
      <source>Variants</source>
      <translation>他の形式</translation>
    </message>
    <message>
      <source>Variants: this program's extension</source>
      <translation>他の形式（本プログラムの拡張）</translation>
    </message>
    <message>
      <source>Vehicle</source>
      <translation>車両</translation>
    </message>
    <message>
      <source>Vehicles</source>
      <translation>車両</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>判定</translation>
    </message>
    <message>
      <source>Vibration characteristic factor</source>
      <translation>振動特性係数</translation>
    </message>
    <message>
      <source>Volume number V/f</source>
      <translation>容積の係数 V/f</translation>
    </message>
    <message>
      <source>Volume of concrete, as a number</source>
      <translation>コンクリート容積の無次元量</translation>
    </message>
    <message>
      <source>Volumes are of the effective depths: 1 m × (span × slab + 2 × height × leg).</source>
      <translation>容積は有効高さによります: 1 m ×（スパン × 水平版 + 2 × 高さ × 脚）。</translation>
    </message>
    <message>
      <source>V²/8 in kgf/m², with V in m/s. K is 1 for a flat surface, and 1/2 to 2/3 for a round one.</source>
      <translation>V を m/s として V²/8 kgf/m²。K は平面で 1、円筒面で 1/2〜2/3 です。</translation>
    </message>
    <message>
      <source>Wall above the roof</source>
      <translation>屋上の立上り</translation>
    </message>
    <message>
      <source>Wall beneath</source>
      <translation>下階の壁</translation>
    </message>
    <message>
      <source>Walls and parapets</source>
      <translation>壁・パラペット</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>水</translation>
    </message>
    <message>
      <source>Weather</source>
      <translation>風・雪・温度</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>重量</translation>
    </message>
    <message>
      <source>Weight of a layer</source>
      <translation>材料1層の重量</translation>
    </message>
    <message>
      <source>Weight of a member, less what the slab already counts</source>
      <translation>部材の自重（スラブと重なる部分を除く）</translation>
    </message>
    <message>
      <source>Weight of a wall</source>
      <translation>壁の重量</translation>
    </message>
    <message>
      <source>Weight of the slab and its surfacing</source>
      <translation>床版と舗装の重量</translation>
    </message>
    <message>
      <source>Weight of the train on the bridge</source>
      <translation>橋上の列車重量</translation>
    </message>
    <message>
      <source>Weight that the lowest storey carries</source>
      <translation>最下層が支える重量</translation>
    </message>
    <message>
      <source>Weight that the storey carries</source>
      <translation>その層が支える重量</translation>
    </message>
    <message>
      <source>Weights</source>
      <translation>各階の重量</translation>
    </message>
    <message>
      <source>Weights are by floor, lowest first. Left empty, they come from the dead and live loads.</source>
      <translation>重量は下の階から順に入力します。空欄なら、固定荷重と積載荷重から求めます。</translation>
    </message>
    <message>
      <source>What a cross beam or secondary beam brings</source>
      <translation>直交梁・小梁から伝わる荷重</translation>
    </message>
    <message>
      <source>What a load across the bridge puts on a girder</source>
      <translation>橋軸直角方向の荷重による主桁の鉛直荷重</translation>
    </message>
    <message>
      <source>Wheel</source>
      <translation>車輪</translation>
    </message>
    <message>
      <source>Wheel at</source>
      <translation>車輪の位置</translation>
    </message>
    <message>
      <source>Wheel load</source>
      <translation>輪荷重</translation>
    </message>
    <message>
      <source>Wheel load on a strip of the deck</source>
      <translation>床版の帯に載る輪荷重</translation>
    </message>
    <message>
      <source>Wheels shared by</source>
      <translation>輪荷重の分配</translation>
    </message>
    <message>
      <source>When applied, bars are added until the exact check passes under every action.</source>
      <translation>適用するときは、すべての設計応力で精算の検定を満たすまで鉄筋を増やします。</translation>
    </message>
    <message>
      <source>Where bars may be bent up</source>
      <translation>曲げ上げ位置</translation>
    </message>
    <message>
      <source>Where most steel is needed</source>
      <translation>必要鉄筋量が最大となる位置</translation>
    </message>
    <message>
      <source>Where the wheels stand</source>
      <translation>車輪の位置</translation>
    </message>
    <message>
      <source>Where this girder's share is negative, the live load lifts it:</source>
      <translation>この主桁の分担率が負の範囲では、活荷重は主桁を持ち上げます：</translation>
    </message>
    <message>
      <source>Whichever is worse</source>
      <translation>不利な方</translation>
    </message>
    <message>
      <source>While 3C′ is less than the depth.</source>
      <translation>3C′ が全せいより小さいとき。</translation>
    </message>
    <message>
      <source>While the tension bars yield and the compression bars do not. The printed column equation mixes the two.</source>
      <translation>引張鉄筋が降伏し、圧縮鉄筋が弾性のとき。原文の柱の式は両者を混同しています。</translation>
    </message>
    <message>
      <source>While the tension is within 1/5 of the allowable axial compression.</source>
      <translation>引張応力度が許容軸圧縮応力度の 1/5 以下のとき。</translation>
    </message>
    <message>
      <source>Whole dead weight</source>
      <translation>固定荷重の合計</translation>
    </message>
    <message>
      <source>Whole load on the slab</source>
      <translation>スラブの全荷重</translation>
    </message>
    <message>
      <source>Whole thickness of a leg</source>
      <translation>脚の全厚</translation>
    </message>
    <message>
      <source>Whole thickness of the slab, d + d′</source>
      <translation>水平版の全厚 d + d′</translation>
    </message>
    <message>
      <source>Whole width of the slab</source>
      <translation>版の全幅</translation>
    </message>
    <message>
      <source>Wider than to scale.</source>
      <translation>横方向を拡大して表示。</translation>
    </message>
    <message>
      <source>Widest hoop spacing in a joint</source>
      <translation>接合部の帯筋の最大間隔</translation>
    </message>
    <message>
      <source>Widest spacing</source>
      <translation>最大間隔</translation>
    </message>
    <message>
      <source>Widest stirrup spacing of a beam</source>
      <translation>梁のあばら筋の最大間隔</translation>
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
      <source>Width of roadway whose crowd this member carries</source>
      <translation>この部材が群衆荷重を負担する車道幅</translation>
    </message>
    <message>
      <source>Width of slab that this member carries</source>
      <translation>この部材が負担する版の幅</translation>
    </message>
    <message>
      <source>Width of the beam</source>
      <translation>梁幅</translation>
    </message>
    <message>
      <source>Width of the column</source>
      <translation>柱幅</translation>
    </message>
    <message>
      <source>Width of the flange</source>
      <translation>フランジ幅</translation>
    </message>
    <message>
      <source>Width of the strip</source>
      <translation>帯の幅</translation>
    </message>
    <message>
      <source>Width taken</source>
      <translation>占有幅</translation>
    </message>
    <message>
      <source>Width that takes snow</source>
      <translation>積雪荷重の負担幅</translation>
    </message>
    <message>
      <source>Width that takes wind</source>
      <translation>風荷重の負担幅</translation>
    </message>
    <message>
      <source>Wind</source>
      <translation>風荷重</translation>
    </message>
    <message>
      <source>Wind force</source>
      <translation>風圧力</translation>
    </message>
    <message>
      <source>Wind on the loaded chord</source>
      <translation>載荷弦の風荷重</translation>
    </message>
    <message>
      <source>Wind pressure</source>
      <translation>速度圧</translation>
    </message>
    <message>
      <source>Wind speed</source>
      <translation>風速</translation>
    </message>
    <message>
      <source>Wind, snow, temperature and shrinkage</source>
      <translation>風、雪、温度、乾燥収縮</translation>
    </message>
    <message>
      <source>Wind: case W</source>
      <translation>風：ケース W</translation>
    </message>
    <message>
      <source>With G = Ec/2.4.</source>
      <translation>G = Ec/2.4 とします。</translation>
    </message>
    <message>
      <source>With no shear force, α takes its least value, 1.</source>
      <translation>せん断力が 0 のため、α は最小値の 1 とします。</translation>
    </message>
    <message>
      <source>With the slab's cooperating width</source>
      <translation>スラブの協力幅を含む</translation>
    </message>
    <message>
      <source>With the web's compression ignored</source>
      <translation>腹部の圧縮を無視した場合</translation>
    </message>
    <message>
      <source>With η up to 3 the bars are not in tension, and the method does not apply.</source>
      <translation>η が 3 以下では鉄筋は引張にならず、この方法は適用できません。</translation>
    </message>
    <message>
      <source>Within</source>
      <translation>以内</translation>
    </message>
    <message>
      <source>Wood blocks</source>
      <translation>木塊舗装</translation>
    </message>
    <message>
      <source>Working</source>
      <translation>計算過程</translation>
    </message>
    <message>
      <source>Worst Position</source>
      <translation>最不利位置</translation>
    </message>
    <message>
      <source>Written with γ, so that it holds in any units. His constant is that of kgf, m and cm.</source>
      <translation>どの単位でも成り立つよう γ を用いて書いています。原文の定数は kgf・m・cm の場合の値です。</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>あり</translation>
    </message>
    <message>
      <source>Yield</source>
      <translation>降伏点</translation>
    </message>
    <message>
      <source>Yield moment</source>
      <translation>降伏モーメント</translation>
    </message>
    <message>
      <source>Yield moment of the column</source>
      <translation>柱の降伏モーメント</translation>
    </message>
    <message>
      <source>Yield moments of both ends</source>
      <translation>両端の降伏モーメントの和</translation>
    </message>
    <message>
      <source>Yield moments of the beams at the joint</source>
      <translation>接合部に集まる梁の降伏モーメントの和</translation>
    </message>
    <message>
      <source>Yield strain</source>
      <translation>降伏ひずみ度</translation>
    </message>
    <message>
      <source>Yield strength of bars</source>
      <translation>鉄筋の降伏強度</translation>
    </message>
    <message>
      <source>Yield strength of stirrups</source>
      <translation>せん断補強筋の降伏点</translation>
    </message>
    <message>
      <source>Yoshida and Nagata 1931, after eq. 36 (pages lost; derived from equilibrium)</source>
      <translation>吉田・永田 1931、式 (36) の続き（欠落ページ。釣合いから導出）</translation>
    </message>
    <message>
      <source>Yoshida and Nagata 1931, eq. {equation}</source>
      <translation>吉田・永田 1931、式 ({equation})</translation>
    </message>
    <message>
      <source>Yoshida and Nagata 1931, item 30</source>
      <translation>吉田・永田 1931、第30項</translation>
    </message>
    <message>
      <source>Yoshida and Nagata 1931, § {section}</source>
      <translation>吉田・永田 1931、§ {section}</translation>
    </message>
    <message>
      <source>You are now editing the copy, {name}.</source>
      <translation>複製した {name} を編集しています。</translation>
    </message>
    <message>
      <source>Young's modulus of bars</source>
      <translation>鉄筋のヤング係数</translation>
    </message>
    <message>
      <source>Young's modulus of concrete</source>
      <translation>コンクリートのヤング係数</translation>
    </message>
    <message>
      <source>Your own</source>
      <translation>手動の組合せ</translation>
    </message>
    <message>
      <source>Zone factor</source>
      <translation>地震地域係数</translation>
    </message>
    <message>
      <source>Zone factor Z</source>
      <translation>地域係数 Z</translation>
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
      <source>Zoom in for more</source>
      <translation>拡大すると全数値を表示</translation>
    </message>
    <message>
      <source>a curvature</source>
      <translation>曲率</translation>
    </message>
    <message>
      <source>a first moment of area</source>
      <translation>断面一次モーメント</translation>
    </message>
    <message>
      <source>a force</source>
      <translation>力</translation>
    </message>
    <message>
      <source>a is the side of the patch that lies across the span. A patch wider than 2 m is its own width.</source>
      <translation>a は分布面の、径間に直角な辺の長さです。2 mを超える分布面は、その幅を有効幅とします。</translation>
    </message>
    <message>
      <source>a length</source>
      <translation>長さ</translation>
    </message>
    <message>
      <source>a length over the root of a force</source>
      <translation>長さを力の平方根で割った量</translation>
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
      <source>a mass</source>
      <translation>質量</translation>
    </message>
    <message>
      <source>a moment</source>
      <translation>モーメント</translation>
    </message>
    <message>
      <source>a moment per radian</source>
      <translation>回転剛性</translation>
    </message>
    <message>
      <source>a percentage</source>
      <translation>百分率</translation>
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
      <source>a speed</source>
      <translation>速度</translation>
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
      <source>a time</source>
      <translation>時間</translation>
    </message>
    <message>
      <source>a unit weight</source>
      <translation>単位体積重量</translation>
    </message>
    <message>
      <source>a volume</source>
      <translation>体積</translation>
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
      <source>assumed</source>
      <translation>仮定</translation>
    </message>
    <message>
      <source>at depth</source>
      <translation>深さ</translation>
    </message>
    <message>
      <source>at needed</source>
      <translation>必要 at</translation>
    </message>
    <message>
      <source>backwards</source>
      <translation>負加力</translation>
    </message>
    <message>
      <source>bottom</source>
      <translation>下端</translation>
    </message>
    <message>
      <source>d and As by C₁ and C₂</source>
      <translation>C₁、C₂ による d と As</translation>
    </message>
    <message>
      <source>d needed at the ends</source>
      <translation>端部の必要 d</translation>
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
      <source>e-function</source>
      <translation>e 関数式</translation>
    </message>
    <message>
      <source>end</source>
      <translation>終端</translation>
    </message>
    <message>
      <source>fc, long term</source>
      <translation>長期 fc</translation>
    </message>
    <message>
      <source>forwards</source>
      <translation>正加力</translation>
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
      <source>k is 0.8 for top bars, times 0.6 for an inner layer.</source>
      <translation>k は上端筋で 0.8、2段目ではさらに 0.6 倍します。</translation>
    </message>
    <message>
      <source>k {k}</source>
      <translation>k {k}</translation>
    </message>
    <message>
      <source>k {k}  Q {Q}</source>
      <translation>k {k}  Q {Q}</translation>
    </message>
    <message>
      <source>keys and values in braces</source>
      <translation>波括弧で囲んだキーと値</translation>
    </message>
    <message>
      <source>kt and kb are the beams above and below over kc, and rt and rb their decays.</source>
      <translation>kt、kb は上下の梁の剛比の和を kc で割った値、rt、rb はその減衰率です。</translation>
    </message>
    <message>
      <source>k̄ {k}  a {a}</source>
      <translation>k̄ {k}  a {a}</translation>
    </message>
    <message>
      <source>n = 15, with the allowable stresses of the 1926 road rules.</source>
      <translation>n = 15 とし、1926 年の道路構造に関する細則案の許容応力度を用います。</translation>
    </message>
    <message>
      <source>n in QL + nQE</source>
      <translation>QL + nQE の n</translation>
    </message>
    <message>
      <source>one of {options}</source>
      <translation>{options} のいずれか</translation>
    </message>
    <message>
      <source>p is within the balanced ratio, so no compression bars are needed.</source>
      <translation>p は釣合い鉄筋比以下なので、圧縮鉄筋は不要です。</translation>
    </message>
    <message>
      <source>ptb at the present γ</source>
      <translation>現在の γ での ptb</translation>
    </message>
    <message>
      <source>pw needed</source>
      <translation>必要 pw</translation>
    </message>
    <message>
      <source>p′ for the present p</source>
      <translation>現在の p に対する p′</translation>
    </message>
    <message>
      <source>rs is 1 over the drift angle. Rs should reach 0.6.</source>
      <translation>rs は層間変形角の逆数です。Rs は 0.6 以上が求められます。</translation>
    </message>
    <message>
      <source>same</source>
      <translation>同じ</translation>
    </message>
    <message>
      <source>span</source>
      <translation>中央</translation>
    </message>
    <message>
      <source>start</source>
      <translation>始端</translation>
    </message>
    <message>
      <source>t at the floor above</source>
      <translation>上の階の t</translation>
    </message>
    <message>
      <source>t at the floor below</source>
      <translation>下の階の t</translation>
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
      <source>the marked strip</source>
      <translation>色付きの帯</translation>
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
      <source>top</source>
      <translation>上端</translation>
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
      <source>whole length</source>
      <translation>全長</translation>
    </message>
    <message>
      <source>w₀ is 600 kgf/m² in class 1 and 500 in the others; on a footway, 100 less.</source>
      <translation>w₀ は一等橋で 600 kgf/m²、その他で 500。歩道はそれぞれ 100 小さい値です。</translation>
    </message>
    <message>
      <source>x comes from eq. 20, not from eq. 1 as printed.</source>
      <translation>x は式 (20) から求めます（原文は式 (1)）。</translation>
    </message>
    <message>
      <source>x is from the left end of the deck, and y is the ordinate of the influence line there.</source>
      <translation>x は橋面の左端からの距離、y はその位置の影響線縦距です。</translation>
    </message>
    <message>
      <source>x is to the right and y up, from the joint or the member's start. Moments are anticlockwise.</source>
      <translation>節点または部材の始端から、x は右、y は上が正です。モーメントは反時計回りが正です。</translation>
    </message>
    <message>
      <source>y {y}  N {N}</source>
      <translation>y {y}  N {N}</translation>
    </message>
    <message>
      <source>{count} bars do not fit in a ring inside the cover.</source>
      <translation>{count} 本の鉄筋は、かぶりの内側の円周に納まりません。</translation>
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
      <source>{count} more equations are left out here.</source>
      <translation>ほかに {count} 本の方程式を省略しています。</translation>
    </message>
    <message>
      <source>{count} nodes</source>
      <translation>節点 {count} 個</translation>
    </message>
    <message>
      <source>{failing} of {count} fail; this is the worst. {note}</source>
      <translation>{count} 件中 {failing} 件が NG で、これが最大です。{note}</translation>
    </message>
    <message>
      <source>{failing} of {count} members and joints fail</source>
      <translation>部材・接合部 {count} か所のうち NG は {failing} か所</translation>
    </message>
    <message>
      <source>{first}; {second}</source>
      <translation>{first}；{second}</translation>
    </message>
    <message>
      <source>{floor}: who carries what</source>
      <translation>{floor} の負担範囲</translation>
    </message>
    <message>
      <source>{given} weights are given, but the frame has {count} floors.</source>
      <translation>重量が {given} 個ありますが、架構は {count} 層です。</translation>
    </message>
    <message>
      <source>{item}: {check}</source>
      <translation>{item}: {check}</translation>
    </message>
    <message>
      <source>{item}: {check} still fails, at {ratio}. {note}</source>
      <translation>{item}: {check} は検定比 {ratio} でNGのままです。{note}</translation>
    </message>
    <message>
      <source>{kind} weight, by areas and lengths</source>
      <translation>面積と長さから求めた{kind}の重量</translation>
    </message>
    <message>
      <source>{kind}: case {name}</source>
      <translation>{kind}：ケース {name}</translation>
    </message>
    <message>
      <source>{mark}, {distance} from the start's face, {case}</source>
      <translation>{mark}、始端フェイスから {distance}、{case}</translation>
    </message>
    <message>
      <source>{members} members under {count} combinations are too many: the product of the two may be up to {most}.</source>
      <translation>部材 {members} 本と荷重の組合せ {count} 通りでは多すぎます。両者の積の上限は {most} です。</translation>
    </message>
    <message>
      <source>{member} at {node}</source>
      <translation>{member} の {node} 端</translation>
    </message>
    <message>
      <source>{member} under {name}</source>
      <translation>{name} での {member}</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} ほか {count} 個</translation>
    </message>
    <message>
      <source>{name} = {value}</source>
      <translation>{name} = {value}</translation>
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
      <source>{name} has been changed by another program since it was opened here. Overwrite those changes? No saves your work under another name.</source>
      <translation>{name} は、開いた後に別のプログラムで変更されています。その変更を上書きしますか？「いいえ」を選ぶと、別の名前で保存します。</translation>
    </message>
    <message>
      <source>{name} is held as well, so the load factor is on top of it.</source>
      <translation>{name} は一定荷重にも含まれるため、荷重係数はそれへの上乗せ分です。</translation>
    </message>
    <message>
      <source>{name} keeps its bars. {why}</source>
      <translation>{name} の配筋は変更していません。{why}</translation>
    </message>
    <message>
      <source>{name} was not saved.</source>
      <translation>{name} は保存されませんでした。</translation>
    </message>
    <message>
      <source>{name} × {count}</source>
      <translation>{name} × {count}</translation>
    </message>
    <message>
      <source>{name}: no bars were found that give the capacity and pass the other checks.</source>
      <translation>{name}: 保有水平耐力と他の検定をともに満たす配筋は見つかりませんでした。</translation>
    </message>
    <message>
      <source>{note}</source>
      <translation>{note}</translation>
    </message>
    <message>
      <source>{note}. {cure}</source>
      <translation>{note}。{cure}</translation>
    </message>
    <message>
      <source>{now} (was {before})</source>
      <translation>{now}（前: {before}）</translation>
    </message>
    <message>
      <source>{now} ({change})</source>
      <translation>{now}（{change}）</translation>
    </message>
    <message>
      <source>{ok} OK, {ng} NG, {left} not checked</source>
      <translation>OK {ok}件、NG {ng}件、未検定 {left}件</translation>
    </message>
    <message>
      <source>{part}: the design must change, from {before} to {after} thick, for this check: {why}.</source>
      <translation>{part}: 「{why}」の検定により、厚さを {before} から {after} に変更する必要があります。</translation>
    </message>
    <message>
      <source>{place}: {note}</source>
      <translation>{place}: {note}</translation>
    </message>
    <message>
      <source>{ratio} {verdict}</source>
      <translation>{ratio} {verdict}</translation>
    </message>
    <message>
      <source>{shown} takes no loads by hand, so this one went to case {case}.</source>
      <translation>{shown} には荷重を直接載せられないため、ケース {case} に追加しました。</translation>
    </message>
    <message>
      <source>{size}, top {top}, bottom {bottom}, {stirrups}</source>
      <translation>{size}、上端 {top}、下端 {bottom}、{stirrups}</translation>
    </message>
    <message>
      <source>{size}, {bars}, {stirrups}</source>
      <translation>{size}、{bars}、{stirrups}</translation>
    </message>
    <message>
      <source>{switch}: off</source>
      <translation>{switch}なし</translation>
    </message>
    <message>
      <source>{symbol} as drawn</source>
      <translation>図の位置の {symbol}</translation>
    </message>
    <message>
      <source>{symbol} at support {name}</source>
      <translation>支点 {name} の {symbol}</translation>
    </message>
    <message>
      <source>{symbol} end</source>
      <translation>{symbol} 終端</translation>
    </message>
    <message>
      <source>{symbol} in {name}, {distance} from its start</source>
      <translation>{name} の始端から {distance} の {symbol}</translation>
    </message>
    <message>
      <source>{symbol} is empty. Write 0 if there is none.</source>
      <translation>{symbol} が空欄です。ない場合は 0 と書いてください。</translation>
    </message>
    <message>
      <source>{symbol} is in {unit}, as row {row} says.</source>
      <translation>{row} 行目の記載により、{symbol} の単位を {unit} としました。</translation>
    </message>
    <message>
      <source>{symbol} max</source>
      <translation>{symbol} 最大</translation>
    </message>
    <message>
      <source>{symbol} min</source>
      <translation>{symbol} 最小</translation>
    </message>
    <message>
      <source>{symbol} start</source>
      <translation>{symbol} 始端</translation>
    </message>
    <message>
      <source>{title}, {direction}</source>
      <translation>{title}、{direction}</translation>
    </message>
    <message>
      <source>{title}: not checked. {why}</source>
      <translation>{title}：未検定。{why}</translation>
    </message>
    <message>
      <source>{unit}; bars ÷ {n}</source>
      <translation>{unit} (鉄筋 1/{n})</translation>
    </message>
    <message>
      <source>{use}: {source}</source>
      <translation>{use}：{source}</translation>
    </message>
    <message>
      <source>{value} is not a whole number.</source>
      <translation>{value} は整数ではありません。</translation>
    </message>
    <message>
      <source>{value} is too large: the most is {limit}.</source>
      <translation>{value} は大きすぎます。最大は {limit} です。</translation>
    </message>
    <message>
      <source>{value} is too small: the least is {limit}.</source>
      <translation>{value} は小さすぎます。最小は {limit} です。</translation>
    </message>
    <message>
      <source>{value}; at least {limit}</source>
      <translation>{value}（下限 {limit}）</translation>
    </message>
    <message>
      <source>{value}; at most {limit}</source>
      <translation>{value}（上限 {limit}）</translation>
    </message>
    <message>
      <source>{volume}, {share}</source>
      <translation>{volume}、{share}</translation>
    </message>
    <message>
      <source>{zone}, {face}</source>
      <translation>{zone}・{face}</translation>
    </message>
    <message>
      <source>±15 °C, or ±10 °C in members from 70 cm thick.</source>
      <translation>±15 °C。厚さ 70 cm 以上の部材は ±10 °C。</translation>
    </message>
    <message>
      <source>κ is 10 for a cross, 7 for a T, 5 for a T on its side, and 3 for an L.</source>
      <translation>κ は十字形 10、T形 7、ト形 5、L形 3 です。</translation>
    </message>
    <message>
      <source>ψ settles at 2 to 4 under a lasting stress up to Fc/3.</source>
      <translation>Fc/3 以下の持続応力では、ψ は 2〜4 に落ち着きます。</translation>
    </message>
  </context>
</TS>
