<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja">
  <context>
    <name>rcstudio</name>
    <message>
      <source>"{key}" is kept in the file, but this version does not calculate it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" has an unknown unit, "{unit}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" has no bars in it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" is not a count and a bar, such as 4-D25 or 3-φ22.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" is not a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" is not legs, a bar and a spacing, such as 2-D10@200.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" is not {kind}: "{unit}" is the wrong kind of unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" is too large.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}" is unclear: use a point for decimals, and a comma only for thousands.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}": a round bar is from 1 to 100 mm thick.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{text}": the spacing must lie between one bar diameter and 100 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Add</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;File</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Help</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;View</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1926 road rules, art. {article}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1931 (pre-war)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A column's safety check takes α = 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A frame's members are not checked. Open a cut in the section editor to check it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A layer needs either "bars" or "area", and not both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A name cannot be empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A plain area takes the allowable stress of bars up to D25.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>AIJ (present day)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About RC Studio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Action</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add Action</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add Frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add Layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add Load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add Load Case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add Section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a layer at the bottom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a layer at the top</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a section or a frame, or pick one in the project tree.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adds these forces to the section as an action. They are those of this one case.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowable compression of concrete, long term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowable compression of concrete, short term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowable shear of concrete, long term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowable shear stress of concrete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowable shear, long term, no shear cracks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowable shear, short term, safety</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowable stress for dead load and earthquake</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowable stress of main bars, long term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowable stress of stirrups</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowable stress of stirrups, short term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowable stress with wind, braking or temperature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowable stresses and n follow from Fc and the bar grade, for the long and the short term.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowable {Q}, by the concrete alone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowable {Q}, by the stirrups alone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowable {Q}, for safety</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allowable {Q}, with no shear cracks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area of one set of stirrups</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As the System</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As the basis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assign Section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At least one check fails.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At least one span or storey is needed, both in the frame and in the list.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Axial force</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bar compression</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bar compression governs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bar diameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bar tension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bar tension governs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars at depth {depth} lie outside the concrete, which is {total} deep.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars such as 4-D25 or 3-φ22, or an area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Basis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beam Section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beam or column, by slope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bending and axial force</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bending moment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bottom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Case "{name}" moves the frame too far for first-order theory to hold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Case {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Case {name}, with self-weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change Action</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change Spacing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose Member on the left, then click where each member starts and ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Circle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click its end, or type a length or dx, dy and press Enter. Esc or the right button stops.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click near a member's end to hinge it or to fix it again. A box hinges both ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click on a member to load it there. A box loads each member at mid-length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click or box members to give them the section chosen above.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click or box members to load their whole length, or drag along one to load a part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click or box nodes to load them. Fx is to the right, Fy up, and Mz anticlockwise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click or box nodes to support them. The same again takes the support away.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click or box to select; Shift adds. Drag to move; Ctrl copies. Wheel zooms, right button pans.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click where a member starts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click where the copy goes. Esc stops.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Column Section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compressed bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete Fc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Concrete compression governs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Continuous Beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy Picture</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy Whole Table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deflected shape</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deflection × {times}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delete Action</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delete Layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delete Load Case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delete from Project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth D</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design strength of concrete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diameter D</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Displacements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distributed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Down</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drag to change it, or click to type.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drag. Shift gives finer steps.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draw Member</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draw a Frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Duplicate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>D{size} is not a JIS bar. The sizes are {sizes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Earthquake</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit Load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit Load Case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit Project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit Section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effective depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ends at</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enter the concrete strength Fc, or else {key}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enter the concrete strength Fc.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enter the steel grade of the main bars.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Enter {kind}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every check that was made passes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Examples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Expected {what}, but found {found}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fixed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flange thickness t</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flange width B</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Forces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Frame {name}, case {case}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the left and from the ground. Add a length to repeat the last bay or storey; 3×6000 will do.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the top face to the bar centres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fx, right</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fy, up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hinge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hinges</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hole {number} crosses itself or encloses no area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hole {number} is not wholly inside the outline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Holes {first} and {second} overlap.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In place of the basis's values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Include self-weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Item</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Language</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lengths in {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lever arm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lever arm, taken as 7d/8</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Light</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Live</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loads in case {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loads in this case: {count}. Place more with the load tools, or click one to change it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Long term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Long-term allowable stress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>M ({unit}) on the tension side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>M max</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>M min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Main bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Materials</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Member</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Members</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Message</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Messages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Modular ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Modular ratio n</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Move</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Move Layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Move Load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Move a slider, or type N, M or Q, to load the section.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Multi-storey Frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Murakami, {place}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mz, anticlockwise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>N ({unit}), compression +</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>N, compression +</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>NG</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Names</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No bars yet. Add a layer at the top or the bottom.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No equilibrium: without bars, only a thrust inside the section can be carried.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No messages.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No stresses until the frame is stable and has a load case.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nodal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Node</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Node "{name}" cannot settle that way: no support holds it so.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Normal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not checked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Note</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing can carry the moment at {nodes}: every end there is hinged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing could be checked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing to check yet. Give a section an action.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>OK</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On {names}, in case {case}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open Recent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open in Section Editor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PNG picture</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Paste</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Polygon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Portal Frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Portals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pre-war T-girder and portal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Properties</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Quit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>RC Studio project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reactions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reactions in {force} and {moment}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rectangle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Redo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Redo {step}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reinforced-concrete design by allowable stresses. It is a design and teaching aid, not a certified program: the engineer remains responsible for every result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rename</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reset Layout</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resize Section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resultants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reverse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Right</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rise ΔT</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roller</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save As</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save As…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save Picture</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save Picture as PNG…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save the changes to {name}?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saved {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section "{name}" has no stiffness. {why}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section "{name}" is in use by {users}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seismic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select All</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select All {count} Loads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select a section that has actions, or a stable frame.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Select a stable frame that has a load case.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set Hinge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set Support</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Settlement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shape</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear force</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear stress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear-span factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear-span factor of a beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear-span factor of a column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Short term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Short-term value of a shear, bond or given steel stress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shrinkage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Snow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spacing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spans</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Starts at</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stirrup ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stirrup steel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stirrups</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Storey heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stress in stirrups that carry all the shear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Support</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Swap start and end. The section's top face is on the left, walking from start to end.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tabulated stress of the grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tee</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tee, circle and box sections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Temperature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The JSON is broken at line {line}, column {column}, near: {near}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bars ({steel}) would fill the whole section ({concrete}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The brackets are nested far too deeply for a project.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file cannot be read: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file cannot be written: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file has format {found}, but this version reads format {known}. A newer RC Studio may open it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file is empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file is not text in UTF-8, UTF-16, Shift_JIS or EUC-JP. Save it as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The flange thickness t must be less than the depth D.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The flange width B is less than the web width b.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The frame has no members yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The frame has no supports. These nodes can move: {nodes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The frame is too close to a mechanism for its forces to be trusted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The frame is unstable. These nodes can move: {nodes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The key "format" is missing, so this is not an RC Studio project.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The key "{key}" is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The key "{key}" is repeated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The list may hold up to {count} lengths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The load at {at} is beyond the end of member "{name}", which is {length} long.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The load on member "{name}" must start before it ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The member has no length: {a} and {b} are at one place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The name "{name}" is already in use.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The outline crosses itself or encloses no area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The outline must be between 1 mm and 100 m across.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The picture is on the clipboard.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same end is hinged twice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table of n ends at Fc = 60 N/mm². Enter n.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The text holds a broken character.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Theme</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are no bars in the tension half, so there is no effective depth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no frame "{name}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no load case "{name}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no load case yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no member "{name}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no node "{name}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no room for another layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no section "{name}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This rule applies to rectangles and tees only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Three-storey office frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Title</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tool Bar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Top</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type a length, or two values such as 3000, 1500.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Undo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Undo {step}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit weight of plain concrete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Units</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unknown key "{key}". Did you mean "{near}"?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unknown key "{key}". The keys are {keys}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Untitled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Verdict</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width b</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width not to scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With no shear force, α takes its least value, 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Yield strength of bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Yoshida and Nagata 1931, eq. {equation}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Young's modulus of concrete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zoom In</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zoom Out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a force</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a list in square brackets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a list of {count} values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a list of {least} to {most} values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a load per area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a load per length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a moment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a plain number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a second moment of area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a stress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a temperature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a unit weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>at depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>dx, right</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>dy, up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fc, long term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ft, long term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is a folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is protected, or in use by another program</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>keys and values in braces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>n = 15, with the allowable stresses of the 1926 road rules.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>one of {options}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>same</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>text in quotes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the disk is full</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the member's end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>there is no such file or folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>true or false</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>various</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>w at its end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} bars do not fit side by side in a width of {width}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} members</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} nodes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} already exists. Replace it?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} cannot be opened.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} was not saved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{symbol} end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{symbol} start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{unit}; bars drawn ÷ {n}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{value} is too large: the most is {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{value} is too small: the least is {limit}.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
