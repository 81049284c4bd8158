<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has checked it. -->
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context><name>Toothform</name>
<message><location filename="../../ui/draw/explanations.cpp"/><source>Transverse pitch πm/cos β = %1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/draw/explanations.cpp"/><source>Pitch πm = %1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/draw/explanations.cpp"/><source>Cutter's datum line</source><translation type="unfinished"/></message>
<message><location filename="../../ui/draw/explanations.cpp"/><source>Rim</source><translation type="unfinished"/></message>
<message><location filename="../../ui/draw/formula.cpp"/><source>Liberation Serif</source><translation type="unfinished"/></message>
<message><location filename="../../ui/draw/formula.cpp"/><source>Times New Roman</source><translation type="unfinished"/></message>
<message><location filename="../../ui/draw/formula.cpp"/><source>Times</source><translation type="unfinished"/></message>
<message><location filename="../../ui/draw/gear_drawing.cpp"/><source>Drive</source><translation type="unfinished"/></message>
<message><location filename="../../ui/draw/gear_drawing.cpp"/><source>Coast</source><translation type="unfinished"/></message>
<message><location filename="../../ui/draw/gear_drawing.cpp"/><source>No tolerance is set</source><translation type="unfinished"/></message>
<message><location filename="../../ui/draw/gear_drawing.cpp"/><source>Tolerance band, magnified %1 times</source><translation type="unfinished"/></message>
<message><location filename="../../ui/launch.cpp"/><source>Toothform</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/involute_steps.cpp"/><source>Base</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/involute_steps.cpp"/><source>A string unwinds, and inv α appears</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/involute_steps.cpp"/><source>String</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/involute_steps.cpp"/><source>Wind a string round the base circle, with its end at A. Keep it taut and unwind it: the end K draws the involute. The string leaves the circle at T, at a right angle to the radius OT.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/involute_steps.cpp"/><source>The angle between OT and OK is the pressure angle at K. The right triangle OTK gives it, and the length of the string.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/involute_steps.cpp"/><source>That piece of string used to lie on the arc TA, so the angle TOA, in radians, is the tangent of the pressure angle. Take the pressure angle away, and what is left is the angle through which the curve has moved round from A. That is all that the involute function means.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/involute_steps.cpp"/><source>The angle that is taken away must be in radians: %1 · π/180° = %2.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/involute_steps.cpp"/><source>From the reference thickness to the base thickness</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/involute_steps.cpp"/><source>Reference</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/involute_steps.cpp"/><source>On the reference circle the tooth takes half the pitch, and a little more if the cutter is shifted.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/involute_steps.cpp"/><source>Seen from the gear's centre, half of that arc is an angle, in radians.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/involute_steps.cpp"/><source>Follow the involute back to its start on the base circle, and the half angle opens by inv α.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/involute_steps.cpp"/><source>This gear's base circle lies below its root, so the blue curve runs on into solid metal. The base thickness cannot be measured there, but every other thickness follows from it.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/involute_steps.cpp"/><source>Thickness at any point K</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/involute_steps.cpp"/><source>Drag K. Its radius gives the pressure angle there, as in step 2.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/involute_steps.cpp"/><source>From the base circle up to K the half angle closes by that much.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/involute_steps.cpp"/><source>K lies below the form circle, where the cutter leaves a fillet and the formula no longer holds. The real tooth is %1 thick here.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/involute_steps.cpp"/><source>Going up, the radius grows while the angle shrinks. At first the radius wins, so the involute is thickest a little above the base circle.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/lesson.cpp"/><source>The lesson derives the thickness of an external spur gear, so its formulas do not apply to this gear.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/lesson.cpp"/><source>Make it a spur gear</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/lesson.cpp"/><source>The lesson doubles one half of a tooth, so its formulas do not apply to an asymmetric one.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/lesson.cpp"/><source>Make it symmetric</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/lesson.cpp"/><source>The lesson needs a gear that a rack can cut.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/lesson.cpp"/><source>The lesson shows this gear as a plain rack cuts it, with the standard tip.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/names_step.cpp"/><source>Tip land</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/names_step.cpp"/><source>Involute flank</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/names_step.cpp"/><source>Fillet</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/names_step.cpp"/><source>Bottom land</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/names_step.cpp"/><source>Addendum</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/names_step.cpp"/><source>Dedendum</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/names_step.cpp"/><source>The circles and the parts of a tooth</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/names_step.cpp"/><source>A gear starts from its reference circle. Each of its z teeth takes up π·m of that circle, where the module m says how large the teeth are.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/names_step.cpp"/><source>The flank is a curve called the involute. It grows out of a smaller circle, the base circle, which the pressure angle α sets.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/names_step.cpp"/><source>The tooth stands an addendum of ha* modules above the reference circle and a dedendum below it. The dedendum is deeper by a clearance of c* modules, and a profile shift x moves both ends outwards.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/names_step.cpp"/><source>This tooth comes to a point before it reaches its full addendum.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/names_step.cpp"/><source>The drawing gives diameters, twice these radii. The form circle is where the involute ends and the fillet begins; step 5 shows why it is there.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/root_step.cpp"/><source>Rack</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/root_step.cpp"/><source>Its earlier cuts</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/root_step.cpp"/><source>Path of the tip radius</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/root_step.cpp"/><source>The root, and how a rack cuts it</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/root_step.cpp"/><source>There is no involute inside the base circle. The root circle lies a fixed depth below the reference circle, but the base circle falls further behind with every tooth, so the two meet at one tooth count.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/root_step.cpp"/><source>With this rack and shift, the root lies above the base circle from %1 teeth. Even then the involute does not reach the root. The rack's straight flank cuts the involute, and its tip, rounded to ρ* modules, sweeps out the fillet, a curve called a trochoid.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/root_step.cpp"/><source>With few teeth the tip swings back into the flank and undercuts it. Drawing the rack back by this shift avoids that.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/root_step.cpp"/><source>This gear's shift of %1 is less than that, so it is undercut.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/root_step.cpp"/><source>This gear's shift of %1 is enough. Try 10 teeth and no shift to see an undercut.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/tooth_count_step.cpp"/><source>Teeth</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/tooth_count_step.cpp"/><source>Base, formula</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/tooth_count_step.cpp"/><source>Teeth z</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/tooth_count_step.cpp"/><source>Arc thickness</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/tooth_count_step.cpp"/><source>This gear</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/tooth_count_step.cpp"/><source>Thickness against tooth count</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/tooth_count_step.cpp"/><source>On the reference circle every gear of this module and shift is equally thick. More teeth straighten the flanks, which thickens both the tip and the root, towards the shape of a rack.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/tooth_count_step.cpp"/><source>The formula's base thickness grows by the same amount for each tooth, even once the base circle has sunk below the root and there is no tooth there to measure.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/undercut_step.cpp"/><source>Line of action</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/undercut_step.cpp"/><source>Base circle</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/undercut_step.cpp"/><source>End of the straight flank</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/undercut_step.cpp"/><source>Undercut</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/undercut_step.cpp"/><source>The rack cuts the involute where its straight flank crosses the line of action. That line ends at T, on the base circle, this far below the rolling line.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/undercut_step.cpp"/><source>Your gear is not undercut, so this step shows one with %1 teeth and no shift.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/undercut_step.cpp"/><source>The straight flank reaches down to where the round of the tip begins.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/undercut_step.cpp"/><source>That is deeper than T, and there is no involute left to cut. Roll the rack: its tip swings back, and takes away flank that was already finished. The root grows thin, and contact is lost.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/undercut_step.cpp"/><source>That stays above T, so this rack leaves no undercut even on so few teeth.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/undercut_step.cpp"/><source>Drawing the rack back by this shift brings the end of its flank up to T.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/whine_step.cpp"/><source>Why gears whine</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/whine_step.cpp"/><source>Plain involutes</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/whine_step.cpp"/><source>With tip relief</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/whine_step.cpp"/><source>Load</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/whine_step.cpp"/><source>Ripple, plain</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/whine_step.cpp"/><source>Ripple, with relief</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/whine_step.cpp"/><source>Rigid involutes turn each other evenly, but real teeth bend. Here the gear drives a copy of itself with %1, in steel and on a face of %2. Where the fewest pairs of teeth carry that, the mate lags most.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/whine_step.cpp"/><source>As one more pair comes in, the mesh stiffens and the mate catches up. This ripple in the lag, the transmission error, shakes the shafts once for every tooth. At %1 rpm that is a tone of so many hertz.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/learn/whine_step.cpp"/><source>Tip relief takes %1 off each tip, about as much as the teeth bend, so that one pair hands its load to the next gently and the lag hardly changes. But the bending follows the load and the relief does not: the table shows that a relief is quiet at one load only. Try it on Mesh ▸ Under load.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/model/grid.cpp"/><source>Quantity</source><translation type="unfinished"/></message>
<message><location filename="../../ui/model/grid.cpp"/><source>Value</source><translation type="unfinished"/></message>
<message><location filename="../../ui/model/input_model.cpp"/><source>low:high</source><translation type="unfinished"/></message>
<message><location filename="../../ui/model/input_model.cpp"/><source>k:low:high</source><translation type="unfinished"/></message>
<message><location filename="../../ui/model/input_model.cpp"/><source>pin:low:high</source><translation type="unfinished"/></message>
<message><location filename="../../ui/model/input_model.cpp"/><source>none</source><translation type="unfinished"/></message>
<message><location filename="../../ui/model/language.cpp"/><source>Not translated</source><translation type="unfinished"/></message>
<message><location filename="../../ui/model/language.cpp"/><source>English</source><translation type="unfinished"/></message>
<message><location filename="../../ui/model/view_state.cpp"/><source>ring</source><translation type="unfinished"/></message>
<message><location filename="../../ui/model/view_state.cpp"/><source>rack</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/contact.cpp"/><source>From the pitch point</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/contact.cpp"/><source>Gear</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/contact.cpp"/><source>Mate</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/contact.cpp"/><source>Contact; deflection × %1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/contact.cpp"/><source>Error</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/contact.cpp"/><source>%1 %: %2</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/contact.cpp"/><source>Multiple of the mesh frequency</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/contact.cpp"/><source>Amplitude</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/contact.cpp"/><source>Share of the load</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/contact.cpp"/><source>Pressure</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/contact.cpp"/><source>Root stress</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/contact.cpp"/><source>Specific sliding</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/contact.cpp"/><source>Stiffness</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/contact.cpp"/><source>Up the flank, from the pitch point</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/contact.cpp"/><source>Face</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>Tip</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>Ramp</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>Flank</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>Topping ramp</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>Foot</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>Root land</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>the bottom land</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>the fillet</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>the relief for grinding</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>the flank, with its stock</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>the involute</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>the chamfer</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>the trimmed tip</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>nothing</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>Pitch circle</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>Rolling line</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>Transverse section</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>Normal section</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>%1: cuts %2</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>Cutter</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>Earlier positions</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>Pitch point</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>Piece</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>Side</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>Cuts</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>left</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>right</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>drive</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/cutter.cpp"/><source>coast</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/design_space.cpp"/><source>Contact below 1: loaded where it ends</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/design_space.cpp"/><source>No contact: loaded at the tip</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/design_space.cpp"/><source>No warnings</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/design_space.cpp"/><source>With a warning</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/design_space.cpp"/><source>This design</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/design_space.cpp"/><source>The gear's shift x_{1}</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/design_space.cpp"/><source>The mate's shift x_{2}</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/design_space.cpp"/><source>Profile shift x</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/design_space.cpp"/><source>Within every limit</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/design_space.cpp"/><source>The same centre distance</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/design_space.cpp"/><source>Safety against breakage S_{F}</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/design_space.cpp"/><source>Safety against pitting S_{H}</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/fillets.cpp"/><source>Path of the mate's tip</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/fillets.cpp"/><source>Limit line</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/fillets.cpp"/><source>Limit circle</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/fillets.cpp"/><source>The ellipse's start radius</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/fillets.cpp"/><source>Only for external spur gears</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/fillets.cpp"/><source>No ellipse fits this gear and its mate</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/fillets.cpp"/><source>Peak</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/fillets.cpp"/><source>Remark</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/fillets.cpp"/><source>Not possible</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/fillets.cpp"/><source>Hits the mate</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/fillets.cpp"/><source>In use</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Pins or balls</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Rollers or wires</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Parts</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Deviations of</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Upper deviation</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Lower deviation</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Arc thickness, upper</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Arc thickness, lower</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>The drawing's limits (%1%2): %3 to %4.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Thickness: one allowance as given, and one from the fit %1 of %2.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Thickness: fit %1 of %2.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Thickness: allowances as given.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Flanks: grade %1 of %2.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>The tables are read for the pinion, of %1 teeth.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>As given: %1.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>† To be confirmed against the standard.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Nearest grades, as a guide only: %1.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Method</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Setting</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Nominal</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Upper</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Lower</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Tolerance</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Contact height</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Contact ⌀</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Not valid</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Does not apply</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Recommended</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>One ball from the axis</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>One pin from the axis</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>OK</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Too thick</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Too thin</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Not measured</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>No.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Part</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Reading</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Deviation</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>In thickness</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Verdict</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Within the limits</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Outside</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/inspection.cpp"/><source>Deviation of arc thickness</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/instruments.cpp"/><source>depth</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/instruments.cpp"/><source>Depth %1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/instruments.cpp"/><source>Reference line</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/instruments.cpp"/><source>Reference circle</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/instruments.cpp"/><source>Transverse section; the reading is taken normal to the flanks</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/instruments.cpp"/><source>Contact: not a valid measurement</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/instruments.cpp"/><source>Contact</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/instruments.cpp"/><source>This method gives no reading here</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/meshing.cpp"/><source>Single contact</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/meshing.cpp"/><source>Double contact</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/meshing.cpp"/><source>%1 pairs in contact</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/meshing.cpp"/><source>Pitch circle and line</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/meshing.cpp"/><source>Working pitch circles</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/meshing.cpp"/><source>Base circles</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/meshing.cpp"/><source>Start</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/meshing.cpp"/><source>End</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/meshing.cpp"/><source>Gear, z = %1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/meshing.cpp"/><source>Mate, z = %1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/meshing.cpp"/><source>The involutes never touch</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/meshing.cpp"/><source>Along the line of action</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/meshing.cpp"/><source>Specific sliding ζ</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/modification.cpp"/><source>Design</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/modification.cpp"/><source>Band, %1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/modification.cpp"/><source>Suggested band, %1: no tolerance is set</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/modification.cpp"/><source>Profile: height</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/modification.cpp"/><source>Profile: roll length</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/modification.cpp"/><source>Drive profile: roll length</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/modification.cpp"/><source>Coast profile: roll length</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/modification.cpp"/><source>Helix: along the face</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>Load cycles</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>Gear's limit</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>Mate's limit</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>Gear %1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>Mate %1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>Real root %1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>Contact stress</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>At the present torque its life has no limit.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>At the present torque it lasts %1.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>The present torque is beyond even its static limit.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>By the standard the pair allows %1, which is %2 % of its load.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>What costs most is %1 (%2): at 1, the closest safety would gain %3 %.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>Centre distance</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>Mass</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>Pitting safety</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>Breakage safety</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>Sliding</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>Pareto front</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/rating.cpp"/><source>m %1, %2:%3</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/ratios.cpp"/><source>%1 odd</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/ratios.cpp"/><source>%1 even</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/ratios.cpp"/><source>This gear and pin: %1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/ratios.cpp"/><source>%1, symmetric external spur gears</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/stress.cpp"/><source>60° tangent section</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/stress.cpp"/><source>30° tangent section</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/stress.cpp"/><source>Lewis parabola</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/stress.cpp"/><source>Held</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/stress.cpp"/><source>Above the scale</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/stress.cpp"/><source>Unloaded; the movement is magnified %1 times</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/stress.cpp"/><source>Peak %1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/stress.cpp"/><source>Along the outline from mid-space</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/stress.cpp"/><source>Stress</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/stress.cpp"/><source>Principal σ_{1}</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/stress.cpp"/><source>Von Mises σ_{v}</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/stress.cpp"/><source>ISO 6336-3:2006 σ_{F0}, thinnest tooth</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/stress.cpp"/><source>Nominal stress, not a life rating</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/thickness.cpp"/><source>s_{%1t} = %2, normal %3</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/thickness.cpp"/><source>Involute</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/thickness.cpp"/><source>As hobbed</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/thickness.cpp"/><source>Involute formula</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/thickness.cpp"/><source>Height above the back</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/thickness.cpp"/><source>Height above the reference line</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/thickness.cpp"/><source>Radius r_{k}</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/thickness.cpp"/><source>Height above the reference circle</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/thickness.cpp"/><source>Normal arc thickness s_{k}</source><translation type="unfinished"/></message>
<message><location filename="../../ui/pictures/thickness.cpp"/><source>Arc thickness s_{k}</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/contact_sheet.cpp"/><source>Torque</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/contact_sheet.cpp"/><source>Over one mesh cycle, at %1 positions</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/contact_sheet.cpp"/><source>Harris map: the error at each load, with its peak-to-peak value</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/contact_sheet.cpp"/><source>The teeth at the pitch point, and the pressure on the gear's flank</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/contact_sheet.cpp"/><source>Loaded contact report</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/contact_sheet.cpp"/><source>Gear data, at nominal thickness</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/contact_sheet.cpp"/><source>Limits, notes and warnings</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>Measured tip diameter</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>No thickness tolerance is set, so the upper and lower limits are the same.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>Over three rollers</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>A ball in its space</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>A pin in its space</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>, modified</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>Part or serial number</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>%1 to %2</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>Circular pitch</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>Diametral pitch, transverse</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>Diametral pitch</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>Mate's teeth</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>Gear inspection sheet</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>Tolerances</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>What each instrument must read</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>Warnings</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>Readings</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>Readings: all within the limits</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>Readings: %1 of %2 outside the limits</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>, and %1 not measured</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>Summary</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/inspection_sheet.cpp"/><source>Readings: not judged</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/paper_template.cpp"/><source>The template would be {} across, and the limit is {}. Print one tooth, or export an SVG for a plotter.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/paper_template.cpp"/><source>Template, scale 1:1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/paper_template.cpp"/><source>Print at 100 %. This line must measure %1.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/paper_template.cpp"/><source>Row %1, column %2; the sheets overlap by %3.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>Zoom</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>Whole page</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>Page width</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>Save as &amp;PDF…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>P&amp;rint…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>&amp;Close</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>Language</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>Laying out the pages</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>Save as PDF</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>PDF (*.pdf)</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>Making the PDF</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>Saved as %1.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>Printing</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>Nothing was printed.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>Paper</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>A4</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>Letter</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>Units</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>mm</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>inch</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>The paper is {} by {}, and each side must be at least {}. Choose a larger size.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>The printer {} did not take the job. Check that it is on line, or save a PDF.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/print_dialog.cpp"/><source>There is nothing to print until the design is possible.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/printout.cpp"/><source>Liberation Sans</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/printout.cpp"/><source>Arial</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/printout.cpp"/><source>Helvetica</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/rating_sheet.cpp"/><source>* Overridden: %1 is taken as %2.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/rating_sheet.cpp"/><source>Gear: %1. Mate: %2. Profile design: %3. Helix design: %4. Limited pitting is %5.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/rating_sheet.cpp"/><source>allowed</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/rating_sheet.cpp"/><source>not allowed</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/rating_sheet.cpp"/><source>KV and KHα are by method B of ISO 6336-1, KHβ by method C, and both stresses by method B. The root's section is that of the thinnest tooth. In the working, index 1 is the pinion, here the %1, and 2 the wheel. A ring's teeth and diameters are negative, log is to the base 10, and the units are metric.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/rating_sheet.cpp"/><source>gear</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/rating_sheet.cpp"/><source>mate</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/rating_sheet.cpp"/><source>* Overridden: %1.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/rating_sheet.cpp"/><source>The finite elements give the %1's real root %2 of the stress of the standard's tooth. Its safety is the standard's, divided by that.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/rating_sheet.cpp"/><source>Load capacity by ISO 6336:2019</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/rating_sheet.cpp"/><source>Safeties</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/rating_sheet.cpp"/><source>Assumptions, limits and warnings</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/ratio_sheet.cpp"/><source>Conversion ratios</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/ratio_sheet.cpp"/><source>Deviations of one measurement in terms of another</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/ratio_sheet.cpp"/><source>M is the reading over pins, Wk the span, and Sx the constant chord with the depth left at its nominal value. Curves and table are for unshifted external spur gears with the ideal pin. The marked point is this gear with its own shift and pin.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/stress_sheet.cpp"/><source>Root stress report</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/stress_sheet.cpp"/><source>%1. Three teeth on a rim, at the upper allowance, in %2, with E = %3 and ν = %4.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/stress_sheet.cpp"/><source>plane strain</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/stress_sheet.cpp"/><source>plane stress</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/stress_sheet.cpp"/><source>Notes and warnings</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/stress_sheet.cpp"/><source>The fillets compared</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/title_block.cpp"/><source>Drawing number</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/title_block.cpp"/><source>Revision</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/title_block.cpp"/><source>Material</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/title_block.cpp"/><source>Inspector</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/title_block.cpp"/><source>Date</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/title_block.cpp"/><source>Dimensions in</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/title_block.cpp"/><source>inches</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/title_block.cpp"/><source>Sheet</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/title_block.cpp"/><source>%1 of %2</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/title_block.cpp"/><source>Inspected (signature, date)</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/title_block.cpp"/><source>Approved (signature, date)</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/title_block.cpp"/><source>Accepted / rejected</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/worked_solution.cpp"/><source>Tooth thickness, worked out</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/worked_solution.cpp"/><source>Given</source><translation type="unfinished"/></message>
<message><location filename="../../ui/print/worked_solution.cpp"/><source>Module m = %1, teeth z = %2, pressure angle α = %3, profile shift x = %4.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/busy_bar.cpp"/><source>Cancel</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/busy_bar.cpp"/><source>Cancelled</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/busy_bar.cpp"/><source>Start again</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/canvas.cpp"/><source>Plus and minus zoom, the arrow keys pan, and Home fits the picture.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/canvas.cpp"/><source>Fit</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/diagnostics_strip.cpp"/><source>Show</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/diagnostics_strip.cpp"/><source>Go to the input at fault</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/diagnostics_strip.cpp"/><source>Apply</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/diagnostics_strip.cpp"/><source>No warnings.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/diagnostics_strip.cpp"/><source>Diagnostics</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/diagnostics_strip.cpp"/><source>Make room for every message</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/diagnostics_strip.cpp"/><source>All %1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/dialogs.cpp"/><source>“%1” exists already. Replace it?</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/dialogs.cpp"/><source>All files (*)</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/dialogs.cpp"/><source>Saving</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/dialogs.cpp"/><source>The file was not saved.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/dialogs.cpp"/><source>Save &amp;As…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/dialogs.cpp"/><source>And %1 more.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/flat_style.cpp"/><source>Fusion</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/flat_style.cpp"/><source>QScrollArea</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/grid_view.cpp"/><source>Copy</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/grid_view.cpp"/><source>Save Table as CSV…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/grid_view.cpp"/><source>Save Table</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/grid_view.cpp"/><source>table</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/grid_view.cpp"/><source>CSV (*.csv)</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/grid_view.cpp"/><source>Sort by This Column</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/grid_view.cpp"/><source>Copying</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/panel.cpp"/><source>Pages</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_form.cpp"/><source>Holds a value that is not the default</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_form.cpp"/><source>Cutter and root</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_form.cpp"/><source>Blank</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_form.cpp"/><source>Relief and crowning</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_form.cpp"/><source>Duty</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_form.cpp"/><source>Instruments</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_form.cpp"/><source>Title block</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_form.cpp"/><source>Helical, ring, rack</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_form.cpp"/><source>Coast, stock</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_form.cpp"/><source>Depth, tips, thickness</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_form.cpp"/><source>More</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_form.cpp"/><source>Find an input</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_form.cpp"/><source>Find an input (%1)</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_form.cpp"/><source>By name, symbol or option. Return goes to the input, and Escape brings back the whole form.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_form.cpp"/><source>No input has that name or symbol.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_form.cpp"/><source>Measured tip diameter 0000.0000 MPa</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_row.cpp"/><source>If left empty: %1.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_row.cpp"/><source>MPa</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_row.cpp"/><source>as %1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/parameter_row.cpp"/><source>custom</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/picture_file.cpp"/><source>Copy Picture</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/picture_file.cpp"/><source>Save Picture…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/picture_file.cpp"/><source>Save Picture</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/picture_file.cpp"/><source>picture</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/picture_file.cpp"/><source>PNG image (*.png)</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/picture_file.cpp"/><source>JPEG image (*.jpg *.jpeg)</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/picture_file.cpp"/><source>SVG drawing (*.svg)</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/player.cpp"/><source>Play</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/player.cpp"/><source>Pause</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/plot_view.cpp"/><source>Plus and minus zoom, and Home fits the plot.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/presets.cpp"/><source>ISO 54 series II</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/presets.cpp"/><source>Fine</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/presets.cpp"/><source>uniform</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/presets.cpp"/><source>light shocks</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/presets.cpp"/><source>moderate shocks</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/presets.cpp"/><source>heavy shocks</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/presets.cpp"/><source>Driver: %1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/presets.cpp"/><source>Driven machine: %1 (%2)</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/presets.cpp"/><source>automatic</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/presets.cpp"/><source>Standard values</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/quantity_field.cpp"/><source>%1 is out of range. Enter a value from %2 to %3.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/widgets/waiting.cpp"/><source>The command was not carried out.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/drawing_page.cpp"/><source>no</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/drawing_page.cpp"/><source>yes</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/drawing_page.cpp"/><source>Units of the drawing</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/drawing_page.cpp"/><source>New from a Drawing</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/drawing_page.cpp"/><source>Fill in what the drawing has</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/drawing_page.cpp"/><source>Clear</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/drawing_page.cpp"/><source>Empty every field</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/drawing_page.cpp"/><source>Data block as text</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/drawing_page.cpp"/><source>Number of teeth  24
Diametral pitch  10
Over .1728 wires  2.650/2.644</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/drawing_page.cpp"/><source>The tooth</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/drawing_page.cpp"/><source>&amp;Create the Design</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/drawing_page.cpp"/><source>Or paste the data block as text</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/drawing_page.cpp"/><source>Checks</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/drawing_page.cpp"/><source>One value, two limits or deviations: 15.6, 15.533/15.505, 15.52 ±0.014 or 15.6 -0.07/-0.1.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/drawing_page.cpp"/><source>Put this into the field</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/drawing_page.cpp"/><source>No figure disagrees with the others. Those in grey follow from yours.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/drawing_page.cpp"/><source>Not understood, or only in part: %1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/drawing_page.cpp"/><source>%1 more lines were not understood.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>Export</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>Chord error</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>Arcs</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>Kerf</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>Data block</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>Copy as a table</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>Put the gear's data on the clipboard</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>&amp;Save…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>Preview</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>Drawing</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>&amp;Preview and Print…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>Closed contours of arcs, in mm, for CAD and wire cutting.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>A drawing at true size, with one path for each contour.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>A watertight solid as long as the face width, in mm, twisted if the gear is helical.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>The points of the outline, in mm.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>A template to print at true size, on as many sheets as it needs.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>The path of the beam's centre, as straight lines, in mm. Turn the machine's own offset off.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>Exporting</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>Nothing was exported.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>There is nothing to print.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>Format</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>Paper 1:1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>One tooth</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>The gear</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>The mate</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>The pair</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>Thickness</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>Mean</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>How far the file may stray from the exact outline</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>Tangent, for wire erosion and CAM</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>The width of a laser's or a water jet's cut; 0 for the outline itself</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>Beside the outline in a DXF</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>There is nothing to copy until the design is possible.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/export_dialog.cpp"/><source>There is nothing to export until the design is possible.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>Gear designs (*.gear)</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>Opening</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>&amp;New</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>&amp;Open…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>Open Design</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>Open &amp;Recent</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>Open E&amp;xample</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>&amp;Save</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>The design was not opened.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>Save Design</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>The design was not saved. Correct the field, or press Escape in it.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>The design was not saved.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>Save the changes to “%1”?</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>Another program has changed “%1”. Save over those changes?</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>Another program has changed “%1”. Load the new version? Undo brings this one back.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>Reload</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>The design was loaded.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>Untitled</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_commands.cpp"/><source>No recent files</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/file_watch.cpp"/><source>Checking the file</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/help.cpp"/><source>Toothform Manual</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/help.cpp"/><source>Contents</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/help.cpp"/><source>Page</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/help.cpp"/><source>About Toothform</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/help.cpp"/><source>Design, understand and inspect involute gear teeth.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/help.cpp"/><source>Free software under the GNU General Public License, version 3 or later. It comes with no warranty.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/help.cpp"/><source>It is built on %1.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>Tooth</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>Mesh</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>Geometry</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>Under load</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>Inspect</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>Rating</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>Sizing</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>Explore</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>Learn</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>Workspaces</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>Unsaved changes cannot be kept for recovery, so save often.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>Member</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>The member of the pair that every tab, sheet and export is about (Ctrl+M)</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>New from a drawing</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>-mate</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>&amp;File</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>New from a &amp;Drawing…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>New from a D&amp;uty</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>&amp;Export…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>&amp;Inspection Sheet…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>&amp;Print…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>&amp;Quit</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>&amp;Edit</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>&amp;Undo</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>&amp;Redo</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>Copy &amp;Data Block</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>&amp;Find an Input</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>&amp;Help</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>&amp;Manual</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>&amp;About Toothform</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>&amp;View</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>Switch Between mm and &amp;Inch</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>Switch Between Gear and &amp;Mate</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>&amp;Theme</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>As the &amp;Desktop</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>&amp;Light</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>D&amp;ark</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>&amp;Language</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/main_window.cpp"/><source>The language changes when Toothform is next started.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/recovery.cpp"/><source>Toothform did not close properly. Recover the unsaved changes to “%1”, last made on %2?</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/recovery.cpp"/><source>&amp;Recover</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/recovery.cpp"/><source>Ask &amp;Next Time</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/recovery.cpp"/><source>Recovering</source><translation type="unfinished"/></message>
<message><location filename="../../ui/window/recovery.cpp"/><source>The changes could not be recovered.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>Solving the contact</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>The teeth under load</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>Transmission error</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>Finding the relief</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>Both reliefs</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>Plane slices on rigid bores: no shafts, no friction, no dynamics.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>Over the cycle</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>Find best relief</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>The tip reliefs with the least error and no contact at a tip's corner</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>Report…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>Preview, print or save the report</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>Change the tip reliefs</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>Find the best relief</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>The relief takes the peak-to-peak error from {} to {}.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>Turn the loaded pair</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>Error shown</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>Harris map</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>Harmonics</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>Curve shown</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>Share</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>Pattern</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>The lightest load at which the relief is to be quiet, in percent of the design's</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/contact_page.cpp"/><source>for loads down to</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/cutter_workspace.cpp"/><source>Profile</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/cutter_workspace.cpp"/><source>Export…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/cutter_workspace.cpp"/><source>Write the profile for a toolmaker</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/cutter_workspace.cpp"/><source>The cutter at work</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/cutter_workspace.cpp"/><source>Generation</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/cutter_workspace.cpp"/><source>Pieces</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/cutter_workspace.cpp"/><source>Dimensions</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/cutter_workspace.cpp"/><source>This hub is broached</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/cutter_workspace.cpp"/><source>No hob can cut this fillet</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/cutter_workspace.cpp"/><source>Roll the cutter</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/axis_row.cpp"/><source>First value</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/axis_row.cpp"/><source>from</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/axis_row.cpp"/><source>Last value</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/axis_row.cpp"/><source>to</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/axis_row.cpp"/><source>Number of values</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/axis_row.cpp"/><source>values</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/pages.cpp"/><source>Sweep</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/pages.cpp"/><source>Profile-shift map</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/shift_map_page.cpp"/><source>Mapping</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/shift_map_page.cpp"/><source>Click or drag to move the design</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/shift_map_page.cpp"/><source>Balance sliding</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/shift_map_page.cpp"/><source>Equal specific sliding at both roots, at the present centre distance</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/shift_map_page.cpp"/><source>Balance root stress</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/shift_map_page.cpp"/><source>Equal root stress in gear and mate, at the present centre distance</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/shift_map_page.cpp"/><source>Profile shift</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/shift_map_page.cpp"/><source>Balancing</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/shift_map_page.cpp"/><source>The shifts were not changed.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/shift_map_page.cpp"/><source>Map</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/shift_map_page.cpp"/><source>One gear</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/shift_map_page.cpp"/><source>Layer</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/shift_map_page.cpp"/><source>Limits</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/shift_map_page.cpp"/><source>Safety against pitting</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/shift_map_page.cpp"/><source>Safety against breakage</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/sweep_page.cpp"/><source>Sweeping</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/sweep_page.cpp"/><source>Click a point to make it the design</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/sweep_page.cpp"/><source>Plot</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/sweep_page.cpp"/><source>Save CSV…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/sweep_page.cpp"/><source>Save every result of every design</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/sweep_page.cpp"/><source>Save Sweep</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/sweep_page.cpp"/><source>sweep</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/sweep_page.cpp"/><source>Vary</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/sweep_page.cpp"/><source>and</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/explore/sweep_page.cpp"/><source>Result</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Converted deviations</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Ratio against tooth count</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Stock</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Convert a deviation</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Stock and infeed</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Ratio</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Ratios</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Table of ratios</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Reference sheet…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Print the plots and the table</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Deviation of</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>By the ratio</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Exact</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Each flank</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Enter what the instrument reads now.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Target reading</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Left on the instrument</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Left in thickness</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Left on each flank</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Infeed to size</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Infeed to the lower limit</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Infeed to the middle</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Infeed to the upper limit</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Method of the deviation</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Deviation from the nominal reading</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>deviates by</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Method of the reading</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>The present reading</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>now reads</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>Target</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>to the upper limit</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>to the middle</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/convert_page.cpp"/><source>to the lower limit</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/identify_page.cpp"/><source>Tip ⌀</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/identify_page.cpp"/><source>Spans. Two, with different k, give the base pitch.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/identify_page.cpp"/><source>Over k =</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/identify_page.cpp"/><source>Over or between pins</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/identify_page.cpp"/><source>Pin ⌀</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/identify_page.cpp"/><source>If known</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/identify_page.cpp"/><source>Module</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/identify_page.cpp"/><source>Angle</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/identify_page.cpp"/><source>Helix</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/identify_page.cpp"/><source>Candidates</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/identify_page.cpp"/><source>Adopt</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/identify_page.cpp"/><source>Make the selected candidate the design</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/identify_page.cpp"/><source>The unknown gear</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/identify_page.cpp"/><source>Enter the tooth count and at least one measurement.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/identify_page.cpp"/><source>The measurements single out the first candidate.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/identify_page.cpp"/><source>Adopt a candidate</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/identify_page.cpp"/><source>Internal</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/identify_page.cpp"/><source>Helical</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/measure_page.cpp"/><source>The instrument on the teeth</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/measure_page.cpp"/><source>Tolerance band</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/measure_page.cpp"/><source>Show the tolerance on the flanks, magnified</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/measure_page.cpp"/><source>Whole gear</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/measure_page.cpp"/><source>Show the instrument on the whole gear</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/measure_page.cpp"/><source>Which method</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/measure_page.cpp"/><source>Instrument</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/pages.cpp"/><source>Inspection sheet…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/pages.cpp"/><source>Preview, print or save the sheet for the shop floor</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/pages.cpp"/><source>Measure</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/pages.cpp"/><source>Convert</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/pages.cpp"/><source>Identify</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>Judging</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>Verdicts</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>Double-click a part, a method or a reading to change it</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>Remove</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>Paste</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>Add</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>Add this reading (Return)</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>Add a column of readings, or rows of part, method and value</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>Load CSV…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>Add the readings in a file with the columns part, method and value</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>Remove the selected readings</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>Remove all the readings</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>Against the limits</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>Histogram</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>The reading was not changed.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>This method gives no reading on this gear.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>Setting: %1. Limits: %2 and %3.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>Load Readings</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>Tables (*.csv *.tsv *.txt)</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>Reading the table</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>No readings were added.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/inspect/readings_page.cpp"/><source>reads</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>Step</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>1 Names</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>2 Involute</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>3 Base</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>4 Point K</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>5 Root</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>6 Undercut</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>7 Count</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>8 Whine</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>Unwind the string</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>Roll the rack</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>Figures</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>Working</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>Back</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>Next</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>Worked solution…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>Print all the steps, with this gear's numbers</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>No lesson for this gear</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/learn_workspace.cpp"/><source>Plot: %1</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/mesh_workspace.cpp"/><source>Part shown</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/mesh_workspace.cpp"/><source>Whole pair</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/mesh_workspace.cpp"/><source>Flanks in contact</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/mesh_workspace.cpp"/><source>Turn the pair</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/mesh_workspace.cpp"/><source>The pair in mesh</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/mesh_workspace.cpp"/><source>Pair</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/mesh_workspace.cpp"/><source>Other member</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/mesh_workspace.cpp"/><source>Change the Gear's Shift</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/mesh_workspace.cpp"/><source>Change the Mate's Shift</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/mesh_workspace.cpp"/><source>Share the Change Equally</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/mesh_workspace.cpp"/><source>Shifts from the centre distance…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/mesh_workspace.cpp"/><source>Find the shifts that leave no backlash at nominal thickness</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/mesh_workspace.cpp"/><source>Enter the centre distance first, then ask for the shifts.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/safety_page.cpp"/><source>What the pair allows</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/safety_page.cpp"/><source>Safeties by ISO 6336:2019</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/safety_page.cpp"/><source>Preview, print or save the report, with every formula</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/safety_page.cpp"/><source>S-N curves</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/safety_page.cpp"/><source>Factors</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/safety_page.cpp"/><source>Every step</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/safety_page.cpp"/><source>List the figures between the factors too</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/safety_page.cpp"/><source>Formula</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/safety_page.cpp"/><source>Factor</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/safety_page.cpp"/><source>Costs</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/safety_page.cpp"/><source>* overridden</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/safety_page.cpp"/><source>It is overridden, and %1 is used. Empty the field to return to the formula.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/safety_page.cpp"/><source>This is an input, or the standard's constant for this case.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/safety_page.cpp"/><source>Curves shown</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/safety_page.cpp"/><source>Pitting</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/safety_page.cpp"/><source>Breakage</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/safety_page.cpp"/><source>A value to use in place of the formula's</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/safety_page.cpp"/><source>Override</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>Searching</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>Pairs</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>The mate's teeth over the gear's</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>By how much the ratio may differ</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>Ranges</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>Narrow what is searched</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>The pairs compared</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>against</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>The chosen pair</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>Use this pair</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>Make it the design, as one step that can be undone</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>None fits. The nearest miss:</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>The best %1 of %L2</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>The centre distance; leave it empty for the smallest</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>Centres, if fixed</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>Pinion's teeth</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>Its shift</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>%1, least</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>%1, most</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>Use a sized pair</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>Across</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/rating/sizing_page.cpp"/><source>Up</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/compare_page.cpp"/><source>Comparing</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/compare_page.cpp"/><source>Click or drag to give the gear an ellipse that starts there</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/compare_page.cpp"/><source>Peaks</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/compare_page.cpp"/><source>Use this fillet</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/compare_page.cpp"/><source>Give the gear the selected fillet</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/compare_page.cpp"/><source>Shapes</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/compare_page.cpp"/><source>Principal stress</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/compare_page.cpp"/><source>The ellipse across its range</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/contour_page.cpp"/><source>Solving</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/contour_page.cpp"/><source>Stress contours</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/contour_page.cpp"/><source>Show…</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/contour_page.cpp"/><source>Critical Sections</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/contour_page.cpp"/><source>Supports</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/contour_page.cpp"/><source>Deformed Shape</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/contour_page.cpp"/><source>Results</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/contour_page.cpp"/><source>Load at the HPSTC</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/contour_page.cpp"/><source>Put the load back at the highest point of single tooth contact</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/contour_page.cpp"/><source>Along the fillet</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/contour_page.cpp"/><source>Stress shown</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/contour_page.cpp"/><source>Principal</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/contour_page.cpp"/><source>Von Mises</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/contour_page.cpp"/><source>Root</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/contour_page.cpp"/><source>Model</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/contour_page.cpp"/><source>Normal mesh</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/contour_page.cpp"/><source>Fine mesh</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/convergence_page.cpp"/><source>Default mesh</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/convergence_page.cpp"/><source>Within 0.5 % of the finest</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/convergence_page.cpp"/><source>Nodes</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/convergence_page.cpp"/><source>Refining</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/convergence_page.cpp"/><source>The peak as the mesh is refined</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/convergence_page.cpp"/><source>Meshes</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/convergence_page.cpp"/><source>Refinement</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/convergence_page.cpp"/><source>From the finest</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Find the best fillet</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Search for the shape with the least peak stress</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Optimise the root</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>The same hob on other gears</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Same hob, other gears</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Optimising</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Trochoid, fully rounded</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Best so far</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Find the best hob</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Optimise a hob to see what it does on other gears.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>With the same shift and force. A mate with the gear's tooth count follows it.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>The other flank has %1, of %2 allowed.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Confirmed on a fresh fine mesh.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Peak %1: %2 % below the fully rounded trochoid's %3.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Peak %1: %2 % above the fully rounded trochoid's %3.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Modules added to the mate's tip radius</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Margin at the mate's tip, in modules</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Free the root circle</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>The least clearance that a freed root leaves, in modules</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Least clearance</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>What is shaped</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Free fillet</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Hob</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>The least radius of curvature on the hob's tip, in modules</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Least radius on the hob's tip, in modules</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>The most stress with the load on the other flank. Empty: that of the fully rounded trochoid</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/optimise_page.cpp"/><source>Limit on the other flank</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/pages.cpp"/><source>Solving for the report</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/pages.cpp"/><source>Compare fillets</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/pages.cpp"/><source>Optimise</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/stress/pages.cpp"/><source>Convergence</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/tooth_workspace.cpp"/><source>Teeth shown</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/tooth_workspace.cpp"/><source>Five teeth</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/tooth_workspace.cpp"/><source>Radius of point K</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/tooth_workspace.cpp"/><source>Point K at radius</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/tooth_workspace.cpp"/><source>Pressure angle of the involute at point K</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/tooth_workspace.cpp"/><source>or pressure angle</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/tooth_workspace.cpp"/><source>Outline</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/tooth_workspace.cpp"/><source>Show all of it. The wheel zooms at the cursor, and dragging pans.</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/tooth_workspace.cpp"/><source>Thickness along the tooth</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/tooth_workspace.cpp"/><source>Clear pins</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/tooth_workspace.cpp"/><source>Remove the pinned designs</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/tooth_workspace.cpp"/><source>Pin design</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/tooth_workspace.cpp"/><source>Keep this outline and curve, to compare with the next design</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/tooth_workspace.cpp"/><source>Named circles</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/tooth_workspace.cpp"/><source>Along the tooth</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/tooth_workspace.cpp"/><source>Copy the table for a spreadsheet</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/tooth_workspace.cpp"/><source>Point K at height</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/tooth_workspace.cpp"/><source>Point K</source><translation type="unfinished"/></message>
<message><location filename="../../ui/workspaces/workspace.cpp"/><source>Showing the last possible design</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/inputs.hpp"/><source>AGMA coarse</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/inputs.hpp"/><source>AGMA fine</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/inputs.hpp"/><source>AGMA stub</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/inputs.hpp"/><source>14½° full depth</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/inputs.hpp"/><source>ANSI flat root</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/inputs.hpp"/><source>ANSI fillet root</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/material.hpp"/><source>structural</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/material.hpp"/><source>Structural steel</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/material.hpp"/><source>Cast steel</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/material.hpp"/><source>Through-hardened</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/material.hpp"/><source>carburized</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/material.hpp"/><source>Carburised</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/material.hpp"/><source>Induction-hardened</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/material.hpp"/><source>nitrided</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/material.hpp"/><source>Nitriding steel</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/material.hpp"/><source>Nitrided alloy steel</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/material.hpp"/><source>Nodular iron</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/material.hpp"/><source>Grey iron</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/methods.hpp"/><source>arc</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/methods.hpp"/><source>chord</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/methods.hpp"/><source>Chord</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/methods.hpp"/><source>Constant chord</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/methods.hpp"/><source>span</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/methods.hpp"/><source>Span</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/methods.hpp"/><source>pins</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/methods.hpp"/><source>Over pins</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/methods.hpp"/><source>rollers</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/methods.hpp"/><source>Over rollers</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/methods.hpp"/><source>ball</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/methods.hpp"/><source>pin</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/methods.hpp"/><source>Over a pin</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/methods.hpp"/><source>Between</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/methods.hpp"/><source>Over</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/methods.hpp"/><source>roller</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/tooth.hpp"/><source>height</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/tooth.hpp"/><source>radius</source><translation type="unfinished"/></message>
<message><location filename="../../core/include/toothform/tooth.hpp"/><source>diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/assembly.cpp"/><source>Leave the mate at nominal</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/assembly.cpp"/><source>No mate is given, so the gear is paired with a copy of itself.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/assembly.cpp"/><source>No mate is given, so the {} is paired with a pinion of {} teeth and a shift of {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/assembly.cpp"/><source>A spline is not rolled against a mate, so the mesh is not judged.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Use x = {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>shift</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>bore</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Use {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Remove the bore</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Undercut: the cutter removes the foot of the involute.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>undercut</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>The shift of {} that avoids it is more than this gear can take. Use more teeth or a larger pressure angle.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>A shift of {} or more avoids it.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Pointed tooth: the flanks meet at a {} of {}, and the tip is cut there.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Thin tip: {} is less than {} modules ({}).</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>addendum</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Use a smaller addendum or pressure angle.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Use more teeth or a shift nearer to zero.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Use a tip diameter of {} or more.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Bore to {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Use less shift, or a tip diameter of {} or less.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Turn to {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>fillet</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>This root needs a hob with its own tip. Export the cutter for the toolmaker.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>A standard hob or rack does not cut this {} root. It needs a special tool, moulding or wire cutting.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>The usual cutter tip radius of {} modules does not fit this {}, so it is {}: fully rounded.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>cutter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>The start radius of {} has no effect: only an elliptical fillet takes one. This {} fillet starts at {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Remove the start</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>The bore of {} has no effect: {} instead.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>a ring has a rim diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>a rack has a pitch height</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>The pitch height has no effect: it applies only to a rack.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Remove it</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>“{}” has no effect: it applies only to an internal gear.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>stock</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>protuberance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>The stock and the protuberance have no effect: an optimised hob cuts the finished flank.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>The stock and the protuberance have no effect: they belong to a hob, and this {} is not hobbed.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Grinding notch: the stock, {}, exceeds the protuberance, {}, so the wheel leaves a step in the root, which concentrates the stress. A protuberance of {} or more lets it run out.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Thin rim: {} is left under the teeth. With less than {} ({} tooth depths) the rim bends and weakens the root. Use a smaller bore.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Thin rack: {} is left under the teeth. With less than {} ({} tooth depths) the bar bends and weakens the root, unless it is held along its back.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>This is the tooth as it is made, at its lower allowance of {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Use the automatic cutter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Use the cutter's trochoid, or a deeper tooth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>Use the trochoid</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>A real cutter needs some room, and has it at {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>The automatic cutter gives a whole tooth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>A shift of {} gives a whole tooth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>No shift cures it: use more teeth, another cutter or a shallower tooth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>No shift cures it: use more teeth, a larger pressure angle or a shallower tooth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>No mate is given, so the tip is shortened for {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>a pinion with half the teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>a pinion of 20 teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>a copy of the gear</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/gear_advice.cpp"/><source>No mate is given, so the fillet's start is chosen for a copy of the gear. A mate with more teeth reaches deeper.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Mount at {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Set the centres {} apart</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Give the rack an addendum of {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>dedendum</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>{} the {} to {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Bore</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Turn</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Use thinner teeth, less shift, or a {} distance of {} or {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>mounting</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>centre</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>less</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>more</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Use thinner teeth or less shift.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>jamming</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Jamming: the backlash can be as low as {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>This is the pair as it is made, at its {} allowances.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>No clearance: the {}'s tip reaches the {}'s root, with {} between them. Shorten the tips, cut deeper or move the centres {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>closer</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>apart</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Shorten the tips</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Interference: the corner of the {}'s tip cuts {} into the foot of the {}'s tooth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>{}: the {}'s tip runs into the {}'s fillet.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Involute interference</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Interference</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>It needs a flank below the base diameter, {}, where there is no involute.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>It reaches {} to a {} of {}, and the involute starts at {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>out</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>down</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Shorten the {}'s tip, or cut the {} deeper, or with a cutter that is sharper or has more teeth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Shorten the {}'s tip, or give the {} more shift or a sharper cutter.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>No circle or ellipse clears it. Use a trochoid, shorten the {}'s tip, or give the {} more shift.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>An ellipse that starts at a radius from {} to {} clears it.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Start an ellipse at {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>interference</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>The {}'s tip reaches down to a {} of {}, and the protuberance leaves the {} an involute only from {}, so the path of contact is cut short. Use less protuberance, a smaller cutter radius or a deeper cut.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Take up the backlash</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Close up the centres</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Use the standard tips</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Keep the tips</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Use shifts of {} and {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Give the pinion {} teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Use {} and {} teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Total contact ratio</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Contact ratio</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>No contact: the involute flanks never meet, so the contact ratio is 0.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>{} of {}, below 1: each pair of teeth parts before the next one meets.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>{} of {}, close to 1: small errors can break the contact.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>a larger centre distance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>closer centres</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>Aim for {} or more, with {}{}more teeth, longer tips or no undercut.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>wider faces</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>upper</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/pair_advice.cpp"/><source>lower</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/relief_advice.cpp"/><source>tip relief</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/relief_advice.cpp"/><source>crowning</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/relief_advice.cpp"/><source>A {} of {} is more than {}, a tenth of the module. Check its unit: 20 µm is 20um or 0.02.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/relief_advice.cpp"/><source>The tip relief starts at a {} of {}, but the involute runs from {} to {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/relief_advice.cpp"/><source>Start it at the HPSTC</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/relief_advice.cpp"/><source>The start of the tip relief has no effect without a relief.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/relief_advice.cpp"/><source>{}: the instrument touches the tip relief, where each flank is {} thinner than the limits assume. Start the relief higher, or measure lower.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/ring_advice.cpp"/><source>A cutter with {} teeth cuts it cleanly.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/ring_advice.cpp"/><source>Use {} teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/ring_advice.cpp"/><source>A tip diameter of {} avoids it.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/ring_advice.cpp"/><source>Use more teeth on the ring, or less shift.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/ring_advice.cpp"/><source>That spares them.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/ring_advice.cpp"/><source>That ends the involute at a diameter of {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/ring_advice.cpp"/><source>The ring's tip would lie inside its base circle, where there is no involute, so it is cut back to the base diameter, {}. Use a larger tip diameter, more teeth or less shift.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/ring_advice.cpp"/><source>A cutter with {} teeth cannot be fed in radially: it is so large that it trims the ring's tips on the way. The outline shows only what it cuts at full depth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/ring_advice.cpp"/><source>A cutter with {} teeth generates the ring's involute only outside a diameter of {}. From there to the tip, at {}, the foot of the cutter trims it.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/ring_advice.cpp"/><source>Thin rim: {} is left behind the teeth. With less than {} ({} modules) the rim bends and weakens the root. Use a larger rim diameter.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/tip_clash.cpp"/><source>Give the ring a shift of {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/tip_clash.cpp"/><source>Give the ring {} teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/tip_clash.cpp"/><source>Tip-to-tip interference: with {} teeth in a ring of {}, the tips strike each other outside the mesh. Give the ring more teeth or less shift, or shorten the tips.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/advice/tip_clash.cpp"/><source>Radial assembly: the ring's tips can stop the pinion from being pushed sideways into mesh. Slide it in along its axis, or give the ring more teeth or less shift.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/encoding.cpp"/><source>The text is not Unicode, so it was read as Windows-1252. Numbers are not affected; if a name looks wrong, save the file as UTF-8.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/encoding.cpp"/><source>This is not a text file, or it is damaged. Save it as plain text in UTF-8.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/expression.cpp"/><source>{} is not understood here. Use a number in {}, or give its unit.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/expression.cpp"/><source>{} is not understood here. Use a plain number.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/expression.cpp"/><source>It has no finite value. Check for a division by zero.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/expression.cpp"/><source>Minutes and seconds must be below 60, as in 17°45'30".</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/expression.cpp"/><source>It is nested more than {} deep. Simplify it.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/expression.cpp"/><source>A bracket is not closed.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/expression.cpp"/><source>A number is missing. Type one, such as 1.5.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/expression.cpp"/><source>Its size is beyond what can be calculated.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/expression.cpp"/><source>Type a number such as 1.5, or a sum such as 25.4/12.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/expression.cpp"/><source>Write it without thousands separators.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/expression.cpp"/><source>It can be read in two ways. Write 1 1/2 for one and a half, or 1 - 1/2 to subtract.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/expression.cpp"/><source>{} is not a number.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/files.cpp"/><source>Cannot write {}: {}. Any earlier file of that name is unchanged. Choose another name or folder, or free some space.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/files.cpp"/><source>{} is larger than the limit of {} MiB. Check that it is the right file.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/files.cpp"/><source>Cannot read {}: {}. Check its name and its permissions.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/files.cpp"/><source>it is not an ordinary file</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/files.cpp"/><source>Cannot write {}: it is read-only for you, and is unchanged. Save under another name.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/files.cpp"/><source>Writing {} stopped part of the way: {}. The whole new version is in {}. Copy it to a safe place.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/messages.cpp"/><source>There is not enough memory for this work. Close other programs, or ask for less.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/messages.cpp"/><source>The work stopped on a fault of the program: {}. The design is unchanged. Please report it, with the design file.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/messages.cpp"/><source>note</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/messages.cpp"/><source>warning</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/base/messages.cpp"/><source>error</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/contact/cycle.cpp"/><source>force</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/contact/cycle.cpp"/><source>The teeth give by {}, which is too far for a linear model: the figures are only a guide. Check the force and the material.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/contact/cycle.cpp"/><source>The corner of a tip carries load as it enters or leaves the mesh, and the pressure there has no finite value. A tip relief of about the teeth's deflection, {}, keeps it clear.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/contact/cycle.cpp"/><source>The helical teeth are taken as {} transverse slices, which is an approximation.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/contact/cycle.cpp"/><source>positions</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/contact/cycle.cpp"/><source>The number of positions is {}, but must be from 4 to {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/contact/engagement.cpp"/><source>At a contact ratio of {} there are moments when no teeth touch, so the pair has no mesh cycle. It needs about 1 or more.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/contact/engagement.cpp"/><source>The contact did not converge at {} from the pitch point, so there is no result. Check the force and the reliefs.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/contact/model.cpp"/><source>No pitch height is given, so the rack is held {} below its reference line.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/contact/model.cpp"/><source>No bore is given, so the body is held on one of {}. The mean error depends on that.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/contact/model.cpp"/><source>A spline is not rolled against a mate, so it has no mesh cycle.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/contact/model.cpp"/><source>The flanks of the pair never touch, so they carry no load. Give a mate and a distance at which they mesh.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/contact/model.cpp"/><source>The body cannot be meshed: its rim is thinner than 0.05 modules, or parts of its outline all but touch.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/contact/model.cpp"/><source>The model is of plane slices that do not support each other, on rigid bores, with no shafts, no bearings, no friction, no errors of pitch and no dynamics.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/design/automatic.cpp"/><source>thickness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/design/automatic.cpp"/><source>hardness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/design/automatic.cpp"/><source>roughness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/design/automatic.cpp"/><source>system</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/design/automatic.cpp"/><source>clearance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/design/automatic.cpp"/><source>misalignment</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/design/automatic.cpp"/><source>speed</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/design/automatic.cpp"/><source>power</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/design/automatic.cpp"/><source>life</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/design/automatic.cpp"/><source>viscosity</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/design/automatic.cpp"/><source>torque</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/design/automatic.cpp"/><source>runout</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/design/automatic.cpp"/><source>--{} and --{} set the same thing.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/design/automatic.cpp"/><source>Give one of the two.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/design/automatic.cpp"/><source>--{} and --{} rule each other out. Give one of the two.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/design/automatic.cpp"/><source>They disagree by {}: the first is {}, and the second makes it {}. Give one of the two.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/design/evaluation.cpp"/><source>The mate is asked for, but none is given. Give the mate's teeth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/design/members.cpp"/><source>Mate:</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/cross_check.cpp"/><source>hand</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/cross_check.cpp"/><source>lead</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/cross_check.cpp"/><source>{} is {},</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/cross_check.cpp"/><source>{} is {} to {},</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/cross_check.cpp"/><source>but the other figures make it {}: {} apart.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/cross_check.cpp"/><source>If it is right, “{}” should be {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/cross_check.cpp"/><source>The centre distance is not used without the mate's teeth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/cross_check.cpp"/><source>The mate is given the shift that suits the centre distance, {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/cross_check.cpp"/><source>The mate is left out.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/cross_check.cpp"/><source>{} is not used: this gear has no such figure. Check whether it is internal or helical.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/cross_check.cpp"/><source>{} has only one limit, so it is taken as the size, with no tolerance. Give both, as in 15.533/15.505.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/cross_check.cpp"/><source>{} is {}, which is large for this tooth. If it is in micrometres, add µm.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/cross_check.cpp"/><source>A dedendum of {} leaves no clearance for a mate. It is read as a length, not in modules.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Part name</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Spline, DIN 5480</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Pitch height</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Reference diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Base diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Tip diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Root diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Whole depth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Face width</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Tip relief, from height</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Tip relief, from diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Mating gear, teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Mating rack, reference line from axis</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Mounting distance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>normal</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Number of teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>module</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Transverse module</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Transverse diametral pitch</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Pressure angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Transverse pressure angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Coast flank angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Helix angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Hand</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Tooth system</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Root fillet</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>by a special hob</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>as drawn</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Arc thickness, nominal</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>(limits to be confirmed)</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Span over {} teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/data_block.cpp"/><source>Accuracy grade</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/draft.cpp"/><source>spline</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/draft.cpp"/><source>internal</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/draft.cpp"/><source>fit</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/draft.cpp"/><source>grade</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/draft.cpp"/><source>part</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/draft.cpp"/><source>material</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/draft.cpp"/><source>The tolerance class of a spline is no grade of a gear, and is left out. The limits of the drawing hold.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/draft.cpp"/><source>Give the size of the teeth: a module, a pitch or the pitch diameter.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/draft.cpp"/><source>Give the number of teeth, or a spline's designation.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/draft.cpp"/><source>Give the helix angle: the other figures do not fix it.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/draft.cpp"/><source>No pressure angle is given, so 20° is assumed.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/draft.cpp"/><source>Give the diameter of the pins that the measurement is for.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/fields.cpp"/><source>Lead</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/fields.cpp"/><source>Sizes</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/fields.cpp"/><source>Pitch diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/fields.cpp"/><source>Thickness and accuracy</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/fields.cpp"/><source>Space width</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/fields.cpp"/><source>Chordal height</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/figure.cpp"/><source>{} is not understood.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/figure.cpp"/><source>It holds no number.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/figure.cpp"/><source>Its numbers were read as {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/figure.cpp"/><source>Give one length, two limits or deviations: 2.650, 2.650/2.644 or 2.650 +0/-0.006.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/figure.cpp"/><source>Give one length, two limits or deviations: 15.6, 15.533/15.505 or 15.6 -0.07/-0.1.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/drawing/pasted_block.cpp"/><source>The text has {} bytes, and a data block may have {}. Copy only the gear's data.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/arcs.cpp"/><source>arcs</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/dxf.cpp"/><source>Standard</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/export_parts.cpp"/><source>state</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/export_parts.cpp"/><source>These teeth are at nominal thickness, without the allowances that give the backlash. To cut a part within its tolerance, choose the mean state (--state mean).</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/export_parts.cpp"/><source>The cutter has no tip relief or crowning: they are left to the finishing.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/export_parts.cpp"/><source>The export has no crowning: it is the section in the middle of the face, all the way across.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/export_parts.cpp"/><source>No pitch height is given, so the rack's back is drawn {} below its reference line.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/export_parts.cpp"/><source>The chord error is {}, but must be at least {}. The usual value is {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/export_parts.cpp"/><source>A chord error of {} needs {} {}, and the limit is {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/export_parts.cpp"/><source>Allow a larger error.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/export_parts.cpp"/><source>Allow a larger error, or export a single tooth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/kerf.cpp"/><source>kerf</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/kerf.cpp"/><source>A kerf of {} does not fit in the {}. Use a narrower one.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/kerf.cpp"/><source>A kerf of {} is too wide for the root, and leaves up to {} of metal there, which the mate's tip may strike. Use a narrower kerf, a larger cutter radius or a larger module.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/outline_export.cpp"/><source>1 contour, {} arcs</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/outline_export.cpp"/><source>{} contours, {} arcs</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/outline_export.cpp"/><source>{} points</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/outline_export.cpp"/><source>pair</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/outline_export.cpp"/><source>A CSV file runs once round one gear, so it cannot hold a pair. Export the pair as DXF, SVG or STL, or the gear alone.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/outline_export.cpp"/><source>points</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/outline_export.cpp"/><source>The cutter is a profile, not a solid. Export it as DXF, SVG or CSV.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/outline_export.cpp"/><source>The kerf is {}, but must be from 0 to {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/outline_export.cpp"/><source>A kerf is for one part that is cut from a plate. Export each gear by itself, or leave the kerf out.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/outline_export.cpp"/><source>A kerf gives a path, and an STL holds the part itself. Export the path as DXF, SVG or CSV.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/outline_export.cpp"/><source>{} lines</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/outline_export.cpp"/><source>The path of a kerf is written as straight lines. For tangent arcs, leave the kerf to the machine's own offset.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/solid.cpp"/><source>triangles</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/solid.cpp"/><source>At a chord error of {} the outline touches itself, and encloses no solid. Use a smaller error, or export DXF.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/stl.cpp"/><source>STL keeps about seven digits, too few for a chord error of {} at this size. Allow {} or more, or export DXF.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/stl.cpp"/><source>Toothform, in mm</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/export/stl.cpp"/><source>{} triangles</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/binding.hpp"/><source>full</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/binding.hpp"/><source>ideal</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/cutting_parameters.cpp"/><source>as on the gear</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/cutting_parameters.cpp"/><source>For the mate.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/cutting_parameters.cpp"/><source>Grinding stock</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/cutting_parameters.cpp"/><source>What the hob leaves on each flank, along its normal. It changes neither the finished thickness nor the root diameter.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/cutting_parameters.cpp"/><source>Protuberance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/cutting_parameters.cpp"/><source>How far the hob's tip stands proud of its flank. It hollows out the foot of the flank, so that the grinding wheel runs out into air.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/cutting_parameters.cpp"/><source>Ramp angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/cutting_parameters.cpp"/><source>half the pressure angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/cutting_parameters.cpp"/><source>The profile angle of the ramp from the hob's protuberance back to its flank.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/cutting_parameters.cpp"/><source>blank</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/cutting_parameters.cpp"/><source>Tip chamfer</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/cutting_parameters.cpp"/><source>The radial height of the chamfer along the tips. Contact ends where it begins.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/cutting_parameters.cpp"/><source>Chamfer angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/cutting_parameters.cpp"/><source>The profile angle of the topping cutter's ramp that cuts the chamfer.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/cutting_parameters.cpp"/><source>Tip round</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/cutting_parameters.cpp"/><source>The radius that joins the flank to the tip circle, in place of a chamfer.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/din3967.cpp"/><source>{} is not a DIN 3967 fit. Give one of a, ab, b, bc, c, cd, d, e, f, g and h with a number from 21 to 30, as in cd25; or the fit of a DIN 5480 spline, as in 8f.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/din3967.cpp"/><source>DIN 3967 ends at a reference diameter of {}, and this gear's is {}. Give the two allowances in place of a fit.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/din3967.cpp"/><source>Remove the fit</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/din5480.cpp"/><source>A hub has a grade from 5 to 12 and one of the letters F, G, H, J, K and M, as in 9H.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/din5480.cpp"/><source>A shaft has a grade from 5 to 12 and a letter from a to v, as in 8f.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/din5480.cpp"/><source>{} is not a DIN 5480 spline.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/din5480.cpp"/><source>Give W for a shaft or N for a hub, the reference diameter, the module, the teeth and perhaps the fit, as in W120x3x38x8f.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/din5480.cpp"/><source>Module {} with {} teeth needs a reference diameter from {} to {}, not {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/din5480.cpp"/><source>They differ by {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/din5480.cpp"/><source>Remove one of the two.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/din5480.cpp"/><source>{} is {}, but the spline {} has {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/din5480.cpp"/><source>Use the spline's</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/din5480.cpp"/><source>{} is no DIN 5480 fit for this gear.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/din5480.cpp"/><source>The limits are those of a single tooth. The effective limit of DIN 5480, for a go gauge, is a tooth thickness allowance of {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/din5480.cpp"/><source>The allowances of {} are to be confirmed against the standard.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/drawing_parameters.cpp"/><source>{} is a stub tooth, whose pitch is a normal one. Give it as the diametral pitch, or give one number here and the depths beside it.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/drawing_parameters.cpp"/><source>DIN 5480 spline</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/drawing_parameters.cpp"/><source>A designation such as W120x3x38x8f for a shaft, or N120x3x38x9H for its hub. It sets the size, the teeth, the shift, the depths and the fit.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/drawing_parameters.cpp"/><source>Sets the pressure angle, the addendum, the dedendum and the cutter tip radius of a standard tooth. Any of them can be changed afterwards.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/drawing_parameters.cpp"/><source>Transverse pitch</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/drawing_parameters.cpp"/><source>Transverse angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/drawing_parameters.cpp"/><source>from the clearance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/drawing_parameters.cpp"/><source>From the reference circle to the root of an unshifted tooth, in modules</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/drawing_parameters.cpp"/><source>From the tip to the root, at nominal thickness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/drawing_parameters.cpp"/><source>The diameter of the root circle, at nominal thickness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/drawing_parameters.cpp"/><source>Tooth thickness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/drawing_parameters.cpp"/><source>from the shift</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/drawing_parameters.cpp"/><source>The nominal normal arc on the reference circle. The cutter is fed in until the tooth is so thick: the tip stays, and the root moves unless it is given.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>instruments</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>Teeth in the span</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>the best</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>How many teeth lie between the anvils. The best number touches half way up the flank.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>Pin diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>the best standard size</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>The diameter of the two pins, or balls on a helical gear; “ideal” touches half way up the flank.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>the nominal</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>The tip diameter of the part in hand. The caliper rests on it, so it corrects the chords' heights.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>{} has {} characters, but the title block holds {}. Shorten it.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>title</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>{}, for the sheet's title block: up to {} characters.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>The name of the part</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>The number of its drawing</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>revision</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>The revision of the drawing</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>The material and its treatment</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>date</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>The date of the inspection</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>inspector</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/inspection_parameters.cpp"/><source>Who inspects the part</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>load</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>Force</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>100 N, or from the torque</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>The force on one tooth, along the normal of its flank.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>from the force</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>The torque on this gear: another way to give the force, which acts at the base radius and, on a helical gear, leans by the base helix angle. For a rack it is the torque on the pinion.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>Power</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>from the torque and the speed</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>The power that the pair carries: another way to give the torque, at the gear's speed.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>Speed</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>1500 rpm</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>How fast this gear turns, or for a rack its pinion. It counts in the rating, and turns a power into a torque.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>Load radius</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>the HPSTC</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>Where the force acts on the involute. The highest point of single tooth contact (HPSTC) is the worst place at which one tooth carries it all. On a rack it is a height.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>flank</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>Loaded flank</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>The flank of an asymmetric tooth that carries the load.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>Plane strain</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>Model the middle of a wide gear. Otherwise the model is in plane stress, as a thin gear is.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>Young's modulus</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>the material class's, or 206,000 MPa</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>The stiffness of the material. It sets the deflection, and leaves the stress as it is.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>Poisson's ratio</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>0.3, for steel</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/load_parameters.cpp"/><source>How much the material narrows as it is stretched.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>no backlash at nominal thickness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>The distance between the two axes. A larger one gives more backlash and less contact, or in an internal pair the reverse.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>From a pinion's axis to its rack's reference line. It takes the place of the centre distance.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>Shorten tips</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>Turns both tips down by as much as restores the clearance that the shifts take away. A tip diameter that is given stays as it is.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>Mate's fillet</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>The curve from the mate's root to its involute.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>Mate's addendum</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>The height of the mate's unshifted tooth above its reference circle, in modules.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>Mate's clearance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>How much deeper than the addendum the mate's cutter goes, in modules.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>Mate's cutter radius</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>The radius on the tip of the mate's cutter, in modules; “full” rounds the whole tip.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>Mate's coast radius</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>as on its drive side, or on the gear</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>The radius on the coast side of the tip of the mate's cutter, in modules.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>Mate's fillet start</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>the highest that clears the gear</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>The radius at which the mate's elliptical fillet leaves the flank.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>Mate's tip diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>from the coefficients</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>The diameter to which the mate's blank is turned.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>Mate's face width</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>The length of the mate's teeth along the axis.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>Mate's bore</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>The diameter of the hole for the mate's shaft.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>Internal mate</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>The mate is a ring, and the gear runs inside it.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>Mate's rim diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>The outside diameter of an internal mate.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>Mate's cutter teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>The number of teeth on the pinion-type cutter that shapes an internal mate.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>Mate's cutter shift</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>The profile shift of an internal mate's cutter, in modules.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>from the mate's fit, or as on the gear</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>deviations</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>no mate, or as on the gear</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>The number of teeth on the gear that this one runs with. Unless it is given, a ring's pinion has half the ring's, an internal mate three times the gear's, and a rack's pinion 20.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>Mate's shift</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>The mate's profile shift, in modules. The sum of the two shifts sets the centre distance.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>span teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>measured tip</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>drawing</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>load radius</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/mate_parameters.cpp"/><source>modulus</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/material.cpp"/><source>carburised</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/material.cpp"/><source>casehardened</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/material.cpp"/><source>grayiron</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/material.cpp"/><source>aisi</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/material.cpp"/><source>sae</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/material.cpp"/><source>override</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/material.cpp"/><source>{} is not KEY=VALUE with a value from 0.001 to 10000, as in gear.form_factor=1.3. Put commas between several.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameter.cpp"/><source>{} is {}, but must be from {} to {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameter.cpp"/><source>{} is {}, but must be a whole number.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameter.cpp"/><source>{} is {}, but by {} it must be from {} to {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameter.cpp"/><source>{} must be one of: {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameter.cpp"/><source>{} must be true or false.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameter.cpp"/><source>{} must be text, in quotation marks.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameter.cpp"/><source>{} needs a number from {} to {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameter.cpp"/><source>{} needs a number from {} to {}, or the word {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameter.cpp"/><source>{} cannot be used.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameter.cpp"/><source>auto</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameter.cpp"/><source>true</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameter.cpp"/><source>false</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>The size of a tooth: the pitch on the reference circle is π times the module.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>Teeth per inch of reference diameter: another way to give the module, which is 25.4 mm divided by it. 10/12 is a stub tooth, and 16/32 at 30° a spline.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>The number of teeth. More teeth give straighter flanks and a thicker root. On a rack it sets only the length.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>The slope of the cutter's flank, and of the tooth's flank on the reference circle.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>How far the cutter is drawn back, in modules. A positive shift thickens the root and thins the tip.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>From one tooth to the next along the reference circle: another way to give the module, which is this divided by π.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>The slant of the teeth on the reference cylinder; 0 is a spur gear. The module, the pressure angle and the thicknesses are those of the normal section.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>The way that the teeth wind, as for a screw thread. The mate has the hand that meshes.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>Internal gear</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>A ring, whose teeth point inwards. A positive shift thickens them (ISO 21771).</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>Rim diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>the root plus 8 modules</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>The outside diameter of a ring.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>Cutter teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>a count that cuts the ring cleanly</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>The number of teeth on the pinion-type cutter that shapes a ring. A small one leaves the ring's tips short of their involute, and a large one trims them.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>Cutter shift</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>The profile shift of a ring's cutter, in modules. It falls each time the cutter is ground.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>The height of the unshifted tooth above the reference circle, in modules.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>Clearance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>How much deeper than the addendum the cutter goes, in modules, to leave room for the mate's tip.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>Cutter tip radius</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>0.38 or the system's, or the largest that fits</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>The radius on the cutter's tip, in modules; “full” rounds the whole tip. It shapes the root fillet.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>The curve from the root to the involute. A hob leaves a trochoid; a circular, elliptical or optimised root needs a special tool, moulding or wire cutting.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>Fillet start radius</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>the highest that clears the mate</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>The radius at which an elliptical fillet leaves both flanks. A higher one leaves more metal in the root, and less room for the mate's tip.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>Coast angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>as on the drive side</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>The pressure angle of the flank that does not drive, on both gears. It makes the teeth asymmetric; the pressure angle α is then the drive flank's.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>Coast tip radius</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>The radius on the coast side of the cutter's tip, in modules. The two radii share one tip land, and “full” takes what the other leaves.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>The diameter to which the blank is turned. It moves the tip and leaves the root as it is.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>10 modules</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>The length of the teeth along the axis.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>The diameter of the hole for the shaft.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>trochoid</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>circular</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>elliptical</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/parameters.cpp"/><source>optimized</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/proportions.cpp"/><source>A member is a rack or an internal gear, and cannot be both.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/proportions.cpp"/><source>Keep it a rack</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/proportions.cpp"/><source>dedendum or the whole depth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/proportions.cpp"/><source>A rack has no {}. Give the {} in its place.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/proportions.cpp"/><source>The {} fillet does not apply to a rack, whose root is the tip of its cutter. Use the trochoid, and shape it with the cutter's tip radius.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/proportions.cpp"/><source>A thickness of {} needs a shift of {}. The standard tooth of this size is {} thick: check the unit.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/proportions.cpp"/><source>Remove the thickness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/proportions.cpp"/><source>{} is {}, which needs a cutter {} modules deep, and the limits are {} and {}. A depth of 1.25 modules gives {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/proportions.cpp"/><source>Use the standard depth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/proportions.cpp"/><source>The thickness is cut with a shift of {}, which is the one in the results. The shift that is given places only the tip.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/proportions.cpp"/><source>The shifts cannot be varied while a thickness is given, since that sets the cutter. Remove the thickness, and give a shift.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rack_parameters.cpp"/><source>0: heights count from the reference line</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rack_parameters.cpp"/><source>From a rack's back to its reference line. Heights on the rack, and the reading over a pin, count from the back.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rack_parameters.cpp"/><source>A straight bar of teeth, which moves along as its pinion turns.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rack_parameters.cpp"/><source>Rack mate</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rack_parameters.cpp"/><source>The mate is a rack, and the gear is its pinion. The mate's teeth then set its length.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rack_parameters.cpp"/><source>Mate's pitch height</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>Class</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>as the title block's material, or through-hardened</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>The material and its heat treatment, by ISO 6336-5. It sets the fatigue limits and the modulus.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>by its own material, or as on the gear</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>Hardness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>usual for the class</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>The hardness of the flank, in HV. A figure such as 250HB is divided by 0.95.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>Roughness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>The mean peak-to-valley height of the flank, which is about 6 Ra.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>Root finish</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>The mean peak-to-valley height of the fillet.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>Flank limit</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>from the class and the hardness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>The contact stress that the standard's test gears endure.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>Root limit</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>The nominal root stress that the standard's test gears endure. Give an idler, which is bent both ways, 0.7 of it.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>Yield</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>300 MPa for structural and cast steel, or else 500</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>The yield strength. It sets the notch sensitivity of a steel with no hard case, and of nodular iron.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>Life</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>20,000 hours</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>How long the pair must run at this load and speed.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>Shocks</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>The application factor, by which shocks raise the load: 1 for a motor on a uniform load, and 1.25, 1.5 or 1.75 for light, moderate or heavy shocks.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>Oil viscosity</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>Face load factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>Takes the place of the flank's face load factor. The root's follows from it.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>Transverse factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>Takes the place of both transverse load factors.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>Other factors</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>Any factors of the rating by their keys in the JSON, as in contact.zone_factor=2.4,gear.form_factor=1.3.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/rating_parameters.cpp"/><source>duty</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/reading_limits.cpp"/><source>The value is not a finite number. Give what the instrument showed.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/reading_limits.cpp"/><source>The part's name takes {} bytes, and the limit is {}. Shorten it.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/reading_limits.cpp"/><source>The part's name is not UTF-8. Type it again.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/reading_limits.cpp"/><source>There are more than {} readings, which is the limit. Split them into batches.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/reading_limits.cpp"/><source>Reading {}:</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/relief_parameters.cpp"/><source>relief</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/relief_parameters.cpp"/><source>Tip relief</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/relief_parameters.cpp"/><source>How much is taken off the flank at its tip, along its normal, so that a bent tooth enters the mesh gently. It is linear in roll length.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/relief_parameters.cpp"/><source>Relief start</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/relief_parameters.cpp"/><source>The diameter at which the tip relief begins. On a rack it is a height.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/relief_parameters.cpp"/><source>Crowning</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/relief_parameters.cpp"/><source>How much is taken off the flank at each end of the face, along its normal, in a parabola. It keeps a misaligned pair off its edges.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/relief_parameters.cpp"/><source>Misalignment</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/relief_parameters.cpp"/><source>By how much the flanks stand further apart at the far end of the common face than at the near end, along their normal. It acts in the loaded contact.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stored_fillet.cpp"/><source>base diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stored_fillet.cpp"/><source>tip diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stored_fillet.cpp"/><source>root diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stored_fillet.cpp"/><source>upper allowance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stored_fillet.cpp"/><source>lower allowance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stored_fillet.cpp"/><source>mate's teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stored_fillet.cpp"/><source>mate's shift</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stored_fillet.cpp"/><source>mate's tip diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stored_fillet.cpp"/><source>centre distance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stored_fillet.cpp"/><source>coast base diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stored_fillet.cpp"/><source>Remove the stored fillet, and optimise the root again.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stored_fillet.cpp"/><source>modules</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stored_fillet.cpp"/><source>The optimised fillet needs {} to {} bends, each a number from {} to {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stored_fillet.cpp"/><source>The optimised fillet needs {}, a number from {} to {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stored_fillet.cpp"/><source>The optimised fillet is out of date. Changed since it was made: {}. It follows the tooth, but may have lost its gain and its margin to the mate's tip. Optimise the root again.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stub_pitch.cpp"/><source>{} is read as {}, not as a division: the diametral pitch is {}, the addendum {} and the dedendum {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stub_pitch.cpp"/><source>a flat-root spline of ANSI B92.1</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stub_pitch.cpp"/><source>a stub tooth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/stub_pitch.cpp"/><source>A spline needs a pressure angle of 30° as well.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>Give the two limits, as in 3.02:3.06.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>Give the teeth in the span and the two limits, as in 3:15.505:15.533.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>Give the diameter of the pins and the two limits, as in 3.5:49.457:49.528.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>tolerance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>The flank tolerance class: 7 by ISO 1328, Q10 by AGMA 2000, A7 by AGMA 2015 or DIN7 by DIN 3962. It sets no thickness allowance.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>{} has {} parts between colons, and needs {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>{} is not a number of teeth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>{} must be from {} to {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>from the fit, or 0</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>The DIN 3967 thickness fit, such as cd25: letters a to h for the upper allowance, 21 to 30 for the tolerance. A DIN 5480 spline takes one such as 8f or 9H.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>The reading that the two allowances are deviations of: the arc thickness, unless another is chosen.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>Upper allowance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>The deviation of the thickest tooth allowed. On the arc it is negative to leave backlash.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>Lower allowance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>The deviation of the thinnest tooth allowed. Left out, it is never the thicker of the two.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>Span limits</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>the span</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>Pin limits</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>the size over or between pins or balls</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>Roller limits</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>the size over rollers or wires</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>Thickness limits</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>the normal arc thickness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>Grade by</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>The standard by which a grade without a prefix is read: ISO 1328-1:2013, unless another is chosen.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>from the grade</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>in place of the grade's.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>Single pitch</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>the pitch from one tooth to the next</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>Total pitch</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>the pitch summed over any number of teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>Total profile</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>the flank from root to tip</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>Total helix</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>the flank across the face width</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>Run-out</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>the radial run-out of the teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>Total composite</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>the centre distance to a master gear over one turn</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>Tooth to tooth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inputs/tolerance_parameters.cpp"/><source>the centre distance to a master gear over one pitch</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/accuracy.cpp"/><source>{} covers a {} from {} to {}, and this gear's is {}. The flank tolerances extend its formulas; give your own if the drawing states them.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/accuracy.cpp"/><source>tooth count</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/accuracy.cpp"/><source>reference diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/accuracy.cpp"/><source>face width</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/accuracy.cpp"/><source>The tolerances marked † are to be confirmed against {}: their formulas have not been compared with all of its tables.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/capability.cpp"/><source>{} readings by “{}” are too few to rely on Cp and Cpk: the true Cpk may lie anywhere from {} to {} (95 %). Measure {} parts or more.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/chords.cpp"/><source>The caliper's jaws find no involute at the height of this chord.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/chords.cpp"/><source>The caliper's jaws would touch</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/chords.cpp"/><source>The tooth comes to a point, whose height changes with its thickness, so the caliper has no tip circle to rest on.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/chords.cpp"/><source>The tip land lies to one side of the chord's middle, so the caliper rests on a corner.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/conversion.cpp"/><source>It is not possible to measure {} on this gear.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/conversion.cpp"/><source>No tooth of this gear gives {} for {} ({}): that is {} from the nominal {}. Check the unit and the instrument's setting.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/conversion.cpp"/><source>deviation</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/conversion.cpp"/><source>reading</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/conversion.cpp"/><source>undersize</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/conversion.cpp"/><source>The tooth is already thinner than its lower limit, by {}. No further cut can mend that.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/gauge.cpp"/><source>{} at a {} of {}, beyond the {} at {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/gauge.cpp"/><source>tip</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/gauge.cpp"/><source>end of the involute</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/gauge.cpp"/><source>{} at a {} of {}, below the start of the involute at {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>transverse</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>There is nothing to go by. Measure two spans over different numbers of teeth, and the tip diameter.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>The span does not apply to an internal gear: flat anvils cannot lie on its hollow flanks. Measure between pins of two sizes, and the tip diameter.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>Each reading and pin diameter must be from {} to {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>A span is over {} teeth, but must be over 1 to {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>The first two differ in depth alone. Measure the root diameter, and the tip again.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>No further span or pin would part them. Check the pressure angle with a gauge, or against the mate.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>Measure the tip diameter:</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>Measure the span over {} teeth:</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>Measure {} {} of {}:</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>between</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>over</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>balls</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>the first candidate gives {}, and the second {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>No candidate fits the readings; the nearest misses by {}. Check them and the tooth count. The gear may be worn or of a special size; if it is helical or internal, say so.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>undecided</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>The readings cannot decide between {} candidates; the more usual come first.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>No external gear fits the readings, but an internal one does.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>No standard spur gear fits the readings, so these candidates are helical. If the teeth are straight, the gear is worn or of a special size.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>The helix angle is estimated from the {}, and may be out by some degrees. Measure it from an inked print of the tips, or from the lead, and give it.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>readings alone</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>The shift is that of the teeth as they are. Backlash and wear make it lower than the drawing's.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/identify.cpp"/><source>No gear of {} teeth with a standard or the given size has these readings. Check the tooth count, the teeth in each span, the pins and the unit.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/inspector.cpp"/><source>Rollers do not apply to a helical ring: a straight roller cannot seat in its hollow, winding spaces.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/inspector.cpp"/><source>The span does not apply to an internal gear: flat anvils cannot lie on its hollow flanks.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/inspector.cpp"/><source>The {} does not apply to an internal gear: its tips are hollow, so a gear tooth caliper has no crest to take its depth from.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/inspector.cpp"/><source>constant chord</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/inspector.cpp"/><source>The {} does not exist on an asymmetric tooth: its two flanks unwind from different base circles, and have no common normal.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/inspector.cpp"/><source>A rack has no span: its flanks are flat, so parallel anvils cannot lie on two opposite ones.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/inspector.cpp"/><source>The {} is not valid.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/inspector.cpp"/><source>The tables of fits and grades are for gears, so the rack takes the figures of its pinion's reference diameter, {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/inspector.cpp"/><source>Its total pitch tolerance holds over {} teeth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/inspector.cpp"/><source>No {} can touch this gear at d {} 2xm = {}, so one of {} is used.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/inspector.cpp"/><source>Use the best size</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/inspector.cpp"/><source>Measure {} instead.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/measuring.cpp"/><source>The constant chord is sn cos²αn, where the basic rack touches in the normal section. That is not the convention of DIN 21773, so a drawing to that standard can state another figure.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/measuring.cpp"/><source>The size over balls is for two balls in one transverse plane. Rollers and wires read more on this gear, and have limits of their own.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/measuring.cpp"/><source>The size over rollers is for three rollers, or two that lie opposite each other. Two loose ones close a little further.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/measuring.cpp"/><source>not on a ring</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/measuring.cpp"/><source>not on a rack</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/measuring.cpp"/><source>no common normal</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/measuring.cpp"/><source>on the reference line</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/measuring.cpp"/><source>on ⌀ {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/measuring.cpp"/><source>k = {}, face ≥ {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/measuring.cpp"/><source>k = {} tooth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/measuring.cpp"/><source>k = {} teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/measuring.cpp"/><source>⌀ {}, opposite</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/measuring.cpp"/><source>depth {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/measuring.cpp"/><source>off the tooth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/pin_choice.cpp"/><source>It rests on the corners of the tips, not on the involute.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/pin_choice.cpp"/><source>The two {}s strike each other.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/pin_choice.cpp"/><source>It rests on the root before it touches the flanks.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/pin_choice.cpp"/><source>It rests on the fillet, below the start of the involute at a {} of {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/pin_choice.cpp"/><source>The micrometer meets the teeth first: the {}{} {}, and the tips {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/pin_choice.cpp"/><source>s measure</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/pin_choice.cpp"/><source>It drops through the space without touching the involute.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/pin_choice.cpp"/><source>A {} of {} is not valid.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/pin_choice.cpp"/><source>{} from {} to {} work.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/pin_choice.cpp"/><source>Balls</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/pin_choice.cpp"/><source>Pins</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/pin_choice.cpp"/><source>Use a {} of {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/pin_choice.cpp"/><source>No {} works on this gear.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>Remove the tolerance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>A rack has no tip diameter to measure.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>Use the nominal tip</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>A measured tip diameter of {} leaves no involute flank. It must {} the form diameter, {}; the nominal is {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>be less than</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>exceed</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>The measured tip diameter, {}, is more than {} modules from the nominal {}. Check it: {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>it decides which pins are valid</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>the caliper's depths follow it</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>The allowances are deviations of a reading ({}) that {} does not have. Give them for the arc or {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>an internal gear</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>a rack</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>an asymmetric tooth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>No tooth of this gear gives a deviation of {} from {} ({}). Check its unit.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>The allowances are deviations of a reading ({}) that cannot be taken on this gear as the instrument is set. Change its setting, or give them for another method.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>The upper allowance, {}, is {} the lower, {}. The upper one gives the thicker tooth{}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>below</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>above</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>which in a ring is the smaller reading</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>Swap them</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>The lower allowance, {}, gives a thicker tooth than the fit's upper allowance of {} on the arc. Give the upper one too, or leave both to the fit.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>Use the fit's</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>The limits mean a tooth that is {} {} than the nominal, and would suit a shift of about {}. Check them, their setting and the shift.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>thicker</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>thinner</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>A span of {} is over {} teeth of this gear, not {}, for which the nominal is {}. Check the count and the unit.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>No tooth of this gear reads {} ({}): the nominal is {}. Check the unit, the setting and the tooth data.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>The limits are for a reading ({}) that cannot be taken on this gear with that setting. Check it, or give limits for another method.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>Remove the limits</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/plan.cpp"/><source>Only one allowance is given, so both limits lie at it. Give the other for a tolerance.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>Flat anvils and a caliper's jaws do not seat on a ring's hollow flanks. A thinner tooth gives a larger reading.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>Lay the pin in a space, and measure from its top to the rack's back.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>The reading counts from the reference line: give the pitch height to have it from the rack's back.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>An asymmetric tooth has neither a span nor a constant chord.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>Below module {} the spaces are too narrow for anvils or jaws. {} ignore the tip and run-out, and are the most sensitive.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>At grade {} and above module {} a gear tooth caliper is quick and accurate enough. It rests on the tip, so measure the tip diameter.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>A span needs only a disc micrometer, and does not depend on the tip diameter.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>It suits any grade from module {} up.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>That matters at grade {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>Up to module {} the teeth are too small for a caliper.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>the chord</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>the constant chord</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>the height over a pin</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>the size between balls</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>the size between pins</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>the size over balls</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>the size over pins</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>the size between rollers</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>the size over rollers</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>the arc</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>The tolerance is given for that measurement.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>A span would be longer than {}, which is too much for a hand micrometer. A caliper rests on the tip, so measure the tip diameter.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>No hand instrument is valid on this gear as it is set. Find the arc thickness from the flanks, on a measuring machine or a projector.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>Measure {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/recommendation.cpp"/><source>For this module and grade {} would come first, but it is not valid here.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/span.cpp"/><source>The anvils cannot close on the flanks of a gear with {} teeth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/span.cpp"/><source>The anvils would touch</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/span.cpp"/><source>The anvils' rims strike the fillet less than {} past the contact.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/span.cpp"/><source>The anvils lie askew across the teeth and need a face width of {}, but the gear's is {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/span.cpp"/><source>Widen the face to {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/span.cpp"/><source>The span with k = {} is not valid.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/span.cpp"/><source>No k works on this gear.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/span.cpp"/><source>Only k = {} works.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/span.cpp"/><source>Any k from {} to {} works.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/span.cpp"/><source>Use k = {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/verdicts.cpp"/><source>It would fit in inches. Give the unit with the values.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/verdicts.cpp"/><source>It would fit in millimetres. Give the unit with the values.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/verdicts.cpp"/><source>It would fit a span over {} teeth, but was judged against {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/verdicts.cpp"/><source>Span {} teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/verdicts.cpp"/><source>It would fit the method “{}”.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/verdicts.cpp"/><source>It was judged for {}s of {}. If others were used, give their diameter.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/verdicts.cpp"/><source>Check the figure, and that the design is this part's.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/verdicts.cpp"/><source>Reading {} is {}, far from the nominal {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/verdicts.cpp"/><source>In all, {} readings by this method are far off.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/verdicts.cpp"/><source>thick</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/verdicts.cpp"/><source>thin</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/verdicts.cpp"/><source>Use another method.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/verdicts.cpp"/><source>Readings by “{}” have no limits on this gear.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/verdicts.cpp"/><source>Do not rely on the verdicts by “{}”.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/verdicts.cpp"/><source>The upper and lower limits are equal, so only an exact reading passes. Give a fit or the allowances.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/inspection/verdicts.cpp"/><source>Listed without a value, and so not passed: {} of {}. Measure those parts too.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>Line {}:</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>format</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>Line 1: “format = 1” is missing, so this is not a whole Toothform design.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>The format must be a whole number, without quotation marks. This release reads up to format = {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>The file has format {}, and this release reads up to format {}. Open it with a newer Toothform.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>The file is incomplete: it ends at line {}, before its closing line “{}”. Fetch a whole copy; or, to open what is left with defaults for the rest, add that line in a text editor.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>The file may be incomplete: it ends at line {}, where Toothform would not have stopped. Whatever is missing has its default, so check each input.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>{}. Mend that line in a text editor; decimals take a point, and words, units and sums take quotation marks.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>{} must be a single value, not a list, a table or a bare date.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>{} is not a method. Use span, pins, rollers, constant-chord, chord or arc.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>The file has {} more unknown keys, which saving will also leave out.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>rows</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>bends</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>hobbed</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>The key hobbed must be true or false.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>The rows must be a list in square brackets, of at most {} readings.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>The key {} is unknown. It has no effect, and saving will leave it out.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>Did you mean {} under [{}]?</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>{} contradicts another key that sets the same thing, {}. Keep one of the two.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_reader.cpp"/><source>The table [gear] must give teeth and a size, such as module or dp, or else a spline. Add what is missing.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_syntax.cpp"/><source>{} begins with a character that may stand only in a quoted value. Mend that line in a text editor; words, units and sums take quotation marks.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_syntax.cpp"/><source>A key or a number holds more than {} dots. Shorten it, or put text in quotation marks.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_syntax.cpp"/><source>The file holds more than {} values, and no design has so many. Check that it is the right file.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/design_writer.cpp"/><source>The design would take {} bytes, and a design file is limited to {} MiB. Shorten the names of the parts.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/reading_layout.cpp"/><source>The columns {} and {} mean the same. Rename or remove one.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/reading_layout.cpp"/><source>The row that begins with {} is neither a header with a column “value” nor a single reading. Head the columns part, method and value.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/reading_layout.cpp"/><source>Row {}:</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>The column {} is not of tooth thickness, and was passed over.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>Rows that are not of tooth thickness were passed over, {} in all: {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>There are no readings. Give one in each row, under part, method and value.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>It stands above the header and was left out. If it is a reading, move it below.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>A quotation mark is not closed. Close or remove it.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>{} stands beyond the table's {} columns. Give its column a heading, or put a cell that holds the separator, such as a decimal comma, in quotation marks.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>{} was left out, since it names no part.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>The value is missing. Fill it in, or remove the row.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>Use span, pins, rollers, constant-chord, chord or arc.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>The method is missing.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>{} is not a method.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>Nothing says how it was measured. Add a column headed “method”.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>{} names a method, in a column that is not headed “method”. Head it so, or remove it.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>The span is over {} teeth, but the limits are for {}. Set the teeth in the span to {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>The span is over {} teeth, but an earlier one is over {}. Check each in a batch of its own.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>The value {} is not a number. Give one such as 22.98, 22,98 or 0.905 in.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>{} may be one number, or a part and a value. Add a header.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>{} is not a unit of length. Use mm, µm or in.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>The value was read as {}, and {} as the next cell. If that comma is a decimal one, put the number in quotation marks.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>The value {} must be above 0 and at most {}. Give the whole reading, not its deviation.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>{} may hold decimals or thousands, since the values have both points and commas. Use one decimal mark, and no thousands separator.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/io/readings.cpp"/><source>This is a workbook, not text. Save its sheet as CSV.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/pair/layout.cpp"/><source>A centre distance of {} leaves no working pressure angle: it must exceed the sum of the base radii, {}. These gears run at {} or more.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/pair/layout.cpp"/><source>A centre distance of {} leaves no working pressure angle: it must exceed the difference of the base radii, {}. These gears have no backlash left at {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/pair/layout.cpp"/><source>Let the shifts set it</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/pair/layout.cpp"/><source>A mounting distance of {} puts the pinion's axis in the rack's teeth. This pair runs at {} or more.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/pair/layout.cpp"/><source>Shifts that add up to {} leave no working pressure angle: the pinion jams in the ring at every centre distance. Use a sum below {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/pair/layout.cpp"/><source>Two internal gears cannot mesh. Make one of them external.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/pair/layout.cpp"/><source>Make the mate external</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/pair/layout.cpp"/><source>A rack meshes only with an external gear, not with a ring or another rack.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/pair/layout.cpp"/><source>Make the mate an external gear</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/pair/layout.cpp"/><source>A ring of {} teeth has no room for a pinion of {}. The ring needs more teeth than the pinion: ten or more, as a rule.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/pair/layout.cpp"/><source>Give the mate {} teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/pair/layout.cpp"/><source>Shifts that add up to {} leave no working pressure angle: the teeth have backlash at every centre distance. Use a sum above {}, or give a centre distance.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/pair/layout.cpp"/><source>Shortening the tip by {} leaves no involute flank. Use smaller shifts or a larger centre distance, or leave the tips as they are.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/pair/layout.cpp"/><source>From {} to {} it also clears the other gear's tip.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/pair/layout.cpp"/><source>None of them clears the other gear's tip.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Load sharing factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Helix factor, root</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Deep tooth factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Rim factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Rim thickness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Notch sensitivity, static</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Yield strength</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Support by yielding</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Surface factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Size factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Slip layer</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Notch sensitivity</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Static life factor, root</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Static limit</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Limit at the knee</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Root chord, in modules</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Bending arm, in modules</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Fillet radius, in modules</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Load angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Form factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Chord over arm</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Notch parameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Stress correction</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Nominal root stress</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Limit for the life</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/breakage.cpp"/><source>Permissible root stress</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Normal module</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Normal pressure angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Working pressure angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Base helix angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Torque on the pinion</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Long-life factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Least flank safety</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Least root safety</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Shift</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Rack's dedendum</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Tooth depth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>rpm</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>ISO grade</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Pitch tolerance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Form tolerance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Slope tolerance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Modulus</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Flank roughness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Root roughness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Load and mesh</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Common face</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Gear ratio</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Tangential force</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Velocity</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Application factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Line load</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Overlap ratio</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Overlap, at most 1</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Virtual contact ratio</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>Contact ratio factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/calculation.cpp"/><source>cycles</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Dynamic factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Face load factors</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Mean line load</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Face over depth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Face load factor, root</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Transverse load factors</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Transverse factor, flank</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Transverse factor, root</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>One over the virtual teeth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Flexibility, pinion's terms</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Flexibility, wheel's terms</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Basic rack factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Modulus of the pair</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Single stiffness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Mesh stiffness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Density</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Mass for a unit of width</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Reduced mass</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Resonance ratio</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Base pitch deviation</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Form deviation</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Running-in of the pitch</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Running-in of the form</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Tip relief by running-in</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Excitation by pitch</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Excitation by form</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Excitation by stiffness, from grade 6 up</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Excitation by stiffness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Start of resonance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Constant</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Below resonance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>In resonance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Above resonance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Constant of the helix design</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Misalignment by the shaft</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Slope tolerance at grade 5</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Misalignment by manufacture</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Before running-in</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Running-in of the helix</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Gap over deflection</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Face load factor, flank</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Constant of the profile design</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Deviation over deflection</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/load_factors.cpp"/><source>Before its limits</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>Zone factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>Elasticity factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>√MPa</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>Helix factor, flank</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>Nominal contact stress</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>Curvature ratio of a ring</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>Curvature at the tip end of contact</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>Curvature at the inner point</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>Curvature ratio</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>Single contact factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>Softer limit, within its bounds</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>Constant of the film</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>Lubricant factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>Velocity factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>Relative roughness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>Roughness factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>Work hardening factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>The same, static</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>Equivalent roughness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/pitting.cpp"/><source>Permissible contact stress</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rated_pair.cpp"/><source>The root cannot be rated: its fillet has no rounded {}° tangent below the load's line. Use a larger cutter radius, or a more usual tooth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rated_pair.cpp"/><source>The rim is {} thick, and ISO 6336-3 rates none of {} or less. Leave more metal under the teeth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rated_pair.cpp"/><source>The material {} does not say how strong it is. Choose its class: {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating.cpp"/><source>A spline is not rolled against a mate, and ISO 6336 does not rate it.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating.cpp"/><source>The transverse contact ratio is {}, and only one from 1 to 4 can be rated. Use {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating.cpp"/><source>more teeth, longer tips or less shift</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating.cpp"/><source>shorter tips or a larger pressure angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating.cpp"/><source>The formulas of ISO 6336 give no figure for teeth so far from the usual. Use a pressure angle from 15° to 25°, and usual depths and shifts.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating.cpp"/><source>{} is no factor of the rating. Use one of these, or the same after mate. in place of gear.: {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating.cpp"/><source>There is no figure for the real root.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The rating is only a guide.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The {}'s safety against pitting is {}, below {}. Use a larger pair, a harder material or a lighter load.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>with its real root</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>by the standard</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The {}'s safety against breakage is {}{}, below {}. Use a larger module, more shift, a stronger material or a lighter load.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The notch parameter qs is {}, and ISO 6336-3 holds from 1 to 8.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>ISO 6336-3 does not know this root, and rates it as a plain trochoid on a symmetric tooth. The figure for the real root scales that by the finite elements, and is no part of the standard.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The rack is rated as a very large wheel, each of whose {} teeth meshes once in a stroke.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The hardness is {}, and the limits of this class hold from {} to {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The root's roughness is {}, and ISO 6336-3 holds up to {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The material {} is taken to be of the class {}, in quality MQ.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The pressure angle is {}, and ISO 6336 holds from 15° to 25°.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The helix angle is {}, and ISO 6336 holds up to 30°.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>Above 25°, ISO 6336-3 wants its helix factor confirmed by experience.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The contact ratio is {}, and ISO 6336 holds up to 2.5.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The contact ends short of a tip, where the other involute runs out, and ISO 6336 assumes that it does not.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The contact misses the pitch point, at which ISO 6336-2 takes its stress.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The standard's stiffness was fitted to pinions with at least their wheel's shift, and to sums from -0.5 to 2.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The mesh runs at {} of its resonance, where the dynamic load is high and uncertain. Change the speed or the number of teeth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The dynamic factor is cut to 2: the teeth are too coarse for this load and speed.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The line load is {}, below the {} that ISO 6336-1 assumes{}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>and the teeth may rattle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The tip relief counts only in the dynamic factor, and there only at grade 5 or finer. For more credit, say how the profile was designed.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The rating gives the crowning no credit until you say how the helix was designed.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The misalignment acts in the loaded contact only. The rating has its own, from the shaft's bending and the helix errors.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>With a proven contact pattern, the helix errors do not count.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The rating puts the load where the standard does, and not at the load radius.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>No load is given, so the rating is for a force of 100 N. Give the torque or the power.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The viscosity is {}, and ISO 6336-2 holds from 10 to 500.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The gear has no accuracy grade, so it is rated at grade {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>A grade of {} is rated as the nearest one of ISO 1328-1:2013.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/rating_advice.cpp"/><source>The rating is by ISO 6336:2019, from public transcriptions, for solid blanks, mineral oil, a steady load and materials of quality MQ at 1 % of failures. Scuffing, micropitting, wear and flank fracture are not rated.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/standard_tooth.cpp"/><source>ISO 6336-3 rates this root as a trochoid on a symmetric tooth, and that tooth cannot exist.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/standard_tooth.cpp"/><source>The load does not bend this root in tension.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/worksheet.cpp"/><source>Cycles at the knee</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/rating/worksheet.cpp"/><source>Cycles of the static limit</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>Error, peak to peak</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>Error, mean</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>The same, in N/(mm·µm)</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>Peak pressure</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>Peak root stress</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>The same, mate</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>Overlap at a corner</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>slices</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>Slices</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>position</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>Position</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>Radius</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>Height</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>pressure</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>Mate's</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>sliding</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>order</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>Harmonic</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>amplitude</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>Peak to peak</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>Mate's tip relief</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>Mate's relief start</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/contact.cpp"/><source>Mate's crowning</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>kind</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>Kind</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>pinion-type cutter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>form cutter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>hob</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>pitch</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>Pitch</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>Profile angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>Coast profile angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>Thickness on the datum line</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>Datum line above rolling line</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>Tip radius</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>Least radius on the tip</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>Flank starts above the tip</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>Topping starts above the tip</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>Topping angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>hobbable</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>A hob can cut it</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>problem</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>Problem</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>Peak stress</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>Fully rounded</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>Reduction</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/cutter.cpp"/><source>Clears mate</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Coast pressure angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Coast cutter tip radius</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Coast base diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Coast form diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Coast form height</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>helical rack</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>helical</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>internal helical</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>length</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Length</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Tip height</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Tip form height</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Form height</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Root height</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Module, transverse</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Pressure angle, transverse</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Reference thickness, transverse</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Base thickness (involute), transverse</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Tip thickness, transverse</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Cut by an optimised hob</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Form diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Base pitch</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Reference thickness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Base thickness (involute)</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Tip thickness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Tip form diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Least shift without undercut</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Form</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Coast base</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Coast form</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Tip form</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>outside</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>involute</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>name</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Line</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Circle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>region</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Region</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Arc thickness, transverse</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Formula's arc</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/gear.cpp"/><source>Formula's angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/inspection.cpp"/><source>nominal</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/inspection.cpp"/><source>least face width</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/inspection.cpp"/><source>contact diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/inspection.cpp"/><source>contact height</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/inspection.cpp"/><source>convention</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/inspection.cpp"/><source>valid</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/inspection.cpp"/><source>standard</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/inspection.cpp"/><source>Grade</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/inspection.cpp"/><source>Over two loose rollers, nominal</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/inspection.cpp"/><source>One</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/inspection.cpp"/><source>Allowances to be confirmed</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/inspection.cpp"/><source>Nearest grades, as a guide</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/inspection.cpp"/><source>composite</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/inspection.cpp"/><source>recommended</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/inspection.cpp"/><source>Recommended method</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Centre distance, no backlash</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Mounting, no backlash</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Pinion's axis to rack's back</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Travel per turn</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Shift sum that fits</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Working diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Mate's working diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Tip shortening needed</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Clearance at the root</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Clearance at the mate's root</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Limit diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Limit height</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>HPSTC diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Diameter one pitch into contact</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>HPSTC height</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Height one pitch into contact</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Specific sliding, root</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Specific sliding, tip</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Specific sliding, mate's root</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Specific sliding, mate's tip</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Least backlash</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Most backlash</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Least normal backlash</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Most normal backlash</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Coast contact ratio</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Coast working angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Coast limit diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Start radius</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Semi-axis across the space</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Radial semi-axis</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Lowest start of an ellipse</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Highest start of an ellipse</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Limit radius</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Clearance to the mate's tip</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/pair.cpp"/><source>Coast start radius</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>Real root over the standard's</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>Real root's stress</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>Real root, not ISO</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>overridden</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>* Overridden</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>member</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>Allowed</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>By ISO</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>Real root</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>Centres</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>ratio</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>mass</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>hunting</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>Hunting</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>pareto</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>Front</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>subcritical</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>resonance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>intermediate</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>supercritical</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>Greatest torque</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>Greatest life</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>Life without limit</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>Range of speed</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>Factor that costs most</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/rating.cpp"/><source>Safety gained if it were 1</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>method</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>{} DP, transverse</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>module {}, transverse</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>CP {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>module {} spline</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>module {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>{} DP stub</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>value</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>Thickness deviation</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>verdict</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>count</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>rejected</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>Rejected</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>mean</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>least</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>Least</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>most</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>Most</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>range</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>Range</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>Standard deviation</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>Cp</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>cpk</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>Cpk</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>size</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>Size</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>residual</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>Misfit</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>plausible</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/readings.cpp"/><source>Fits</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>ISO 6336-3:2006, thinnest tooth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>Nominal stress</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>Helix factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>Root chord</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>Fillet radius</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>Bending arm</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>Other standards, thinnest tooth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>ISO 6336-3:2019 stress</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>ISO 2019 load sharing</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>ISO 2019 helix factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>AGMA 908-B89 factor</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>AGMA stress, from J</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>virtual gear</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>Peak tensile stress</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>Peak von Mises stress</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>Radius of the peak</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>Height of the peak</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>Load height</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>Loaded face width</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>Outside diameter held</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>Bore held</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>nodes</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>Teeth of the virtual spur gear</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>Finite elements, thickest tooth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>label</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/report/strength.cpp"/><source>Change</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>mesh</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>The mesh refinement must be a number of 0.1 or more.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>The element size must be greater than zero.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>A rim diameter of {} leaves less than a thousandth of a module behind the teeth, which is too thin to mesh. Use {} or more.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>The rack is too thin under its teeth to mesh.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>Remove the pitch height</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>A bore of {} leaves less than a thousandth of a module under the teeth, which is too thin to mesh. Use a bore of {} or less.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>Use a solid rim</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>Use a larger element size.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>Use a coarser mesh.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>This mesh would have about {} nodes,</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>This mesh would have far too many nodes,</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>and the limit is {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>cancelled</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>The stress analysis was cancelled.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>There is not enough memory for this mesh. Use a coarser mesh or a larger element size.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>This tooth cannot be meshed: parts of its outline all but touch. Change the shift or the fillet a little.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>The root has a sharp corner, where the elastic stress has no limit: the peak grows with each refinement and is not within 0.5 % of any converged value. Use a rounded cutter.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>Use the standard cutter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>The load is only {} from the fillet, too close to tell the root stress from the false peak under a point load. The result may be off by more than 0.5 %. Put the load at least {} above the fillet.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>The peak stress still changed by {} % at the last refinement, so it may be further than 0.5 % from its converged value. Check it with a fine mesh.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/analysis_advice.cpp"/><source>This mesh is coarser than the default, so the peak may be further than 0.5 % from its converged value.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/load_case.cpp"/><source>The root stress of a helical gear is found on its virtual spur gear. This fillet is drawn in the transverse section, so that gear would not have the same root. Use the trochoid.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/load_case.cpp"/><source>The root stress is found on the virtual spur gear, which cannot exist.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/load_case.cpp"/><source>The stress is that of the rack's normal section, with the normal force spread over the length of a tooth, {}. It leaves out the slant of the lines of contact.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/load_case.cpp"/><source>The stress is that of the virtual spur gear of zn = {} teeth, with the normal force spread over the length of a tooth, {}. It leaves out the slant of the lines of contact. Radii are given on the real gear.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/load_case.cpp"/><source>The load radius is {}, but the involute runs from {} {} to {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/load_case.cpp"/><source>If that is a diameter, give half of it.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/load_case.cpp"/><source>Give a {} in that range.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/load_case.cpp"/><source>module more at each end. AGMA counts only the narrower face.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/load_case.cpp"/><source>This stress is for the whole force, spread evenly on one tooth. Relief, crowning and misalignment count in the loaded contact, which has root stresses of its own.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/load_case.cpp"/><source>No pitch height is given, so the stress model is held on a back {} below the reference line.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/load_case.cpp"/><source>No bore is given, so the stress model is held on a bore of {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>ISO 6336-3 gives no figure: the fillet has no {}° tangent below the load's line. Use the finite elements' stress.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>The notch parameter qs is {}, and ISO 6336-3 holds from 1 to 8. Use the finite elements' stress, or a {} fillet.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>tighter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>rounder</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>Both ISO figures take a ring's section on the fillet that its cutter leaves, as the edition of 2019 does. That of 2006 would cut it with a substitute rack.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>AGMA 908 gives no J for an internal gear.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>No J is given: that of a helical gear depends on how the slanted lines of contact share the load, which the virtual spur gear does not show.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>AGMA 908 gives no J: the tooth has no rounded fillet that this load bends in tension. Use the finite elements' stress.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>The ISO and AGMA figures leave out the grinding notch, and the finite elements take the wheel's edge to have a radius of twice the stock. Avoid the notch with a protuberance.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>ISO 6336-3 and AGMA 908 were fitted to trochoids. For this fillet their figures are only a guide: compare fillets by the finite elements' stress.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>AGMA 908 does not cover an undercut tooth, so J is only a guide. A shift of {} or more avoids the undercut.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>The rim is {} thick, and below {} (3.5 modules) ISO adds a rim factor that its figure here leaves out. The finite elements hold the outside rigid, so a free ring is stressed more than they show.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>The rim is {} thick, and below {} (1.2 tooth depths) ISO and AGMA add a rim factor that their figures here leave out. The finite elements hold the {} rigid, so a free {} is stressed more than they show.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>back</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>bar</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>The {}contact ratio is {}. The ISO and AGMA figures are for a ratio from 1 to 2, where one tooth carries the whole load for part of the time.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>The load is at {} {}, but ISO method B and AGMA J put it at the HPSTC, {} {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>ISO 6336-3 and AGMA 908 give no figures for this tooth: their sections and factors assume that its two sides are alike. Use the finite elements' stress.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/strength/standards.cpp"/><source>The Lewis parabola touches the flank above the fillet, so J is taken at the fillet's top.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/balance.cpp"/><source>The flanks never touch. {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/balance.cpp"/><source>Move the centres apart.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/balance.cpp"/><source>Bring the centres closer.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/balance.cpp"/><source>No mate is given, so there is nothing to balance against. Give the mate's teeth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/balance.cpp"/><source>The search for a balance was cancelled.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/balance.cpp"/><source>No two shifts that add up to {} give gear and mate the same {} while their flanks touch. Change the sum or the centre distance, or make the gears more alike in {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/balance.cpp"/><source>specific sliding</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/balance.cpp"/><source>root stress</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/balance.cpp"/><source>teeth and addendum</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/balance.cpp"/><source>teeth and face width</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/balance.cpp"/><source>The balance loads each gear at its highest point of single tooth contact, and not at the given radius of {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/best_relief.cpp"/><source>The loads run from {} to {} of the design's, but must rise from above 0 to at most 1000 %.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/best_relief.cpp"/><source>No tip relief keeps the corners of the tips clear: the load is too high for these teeth, or their contact too short.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/best_relief.cpp"/><source>The pair is quieter with no relief, but its tips' corners then carry load. This is the quietest relief that keeps them clear.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/fillet_search.cpp"/><source>The optimisation was cancelled.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/fillet_space.cpp"/><source>Only an undercut would let it pass a base diameter of {}. Give the gear more shift or more teeth, or shorten the mate's tip.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/fitted_shifts.cpp"/><source>Give the centre distance that the shifts are to fit.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/fitted_shifts.cpp"/><source>A {} distance of {} needs shifts that add up to {}, which these gears cannot take. Change the numbers of teeth, or use a distance nearer to {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/hob_space.cpp"/><source>No hob whose tip has a radius of {} modules or more clears the mate's tip with a margin of {} modules. Allow a smaller radius or margin, or cut deeper.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/optimiser.cpp"/><source>{} is {} modules, but must be from 0 to 1.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/optimiser.cpp"/><source>The limit on the coast side's stress must be above 0.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/optimiser.cpp"/><source>The tip margin</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/optimiser.cpp"/><source>The least clearance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/optimiser.cpp"/><source>The least radius of the hob's tip</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/optimiser.cpp"/><source>The best free-form fillet found has a peak of {}, and the {} fillet clears the mate with {}. Compare the standard fillets and use that one.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/optimiser.cpp"/><source>The gear's flanks touch no mate, so there is no tip path to shape the root to. Give a mate and a centre distance at which they mesh.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/optimiser.cpp"/><source>The search is for a hob that cuts the finished flank. Remove the stock and the protuberance.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/optimiser.cpp"/><source>Remove them</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/optimiser.cpp"/><source>No hob that was found keeps the other flank's stress to {}. The least was {}: allow more than that.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/optimiser.cpp"/><source>The fully rounded trochoid has less stress, but does not clear the mate's tip with a margin of {} modules. For a stronger root, use a smaller margin, free the root or shorten the mate's tip.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/root_space.cpp"/><source>No smooth fillet clears the mate's tip with a margin of {} modules.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/root_space.cpp"/><source>A smaller margin may also do.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/root_space.cpp"/><source>No margin is left to give up.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/root_space.cpp"/><source>The tip reaches down to a diameter of {}, and the root is at {}. Free the root, or shorten the mate's tip.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/shift_map.cpp"/><source>Thin tip</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/shift_map.cpp"/><source>Low contact ratio</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/shift_map.cpp"/><source>Interference, mate</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/shift_map.cpp"/><source>Undercut, mate</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/shift_map.cpp"/><source>Thin tip, mate</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/shift_map.cpp"/><source>Tips collide</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/shift_map.cpp"/><source>Tip inside base</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/shift_map.cpp"/><source>Tip inside base, mate</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/shift_map.cpp"/><source>On the map the centre distance follows the teeth and the shifts, in place of the given {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/shift_map.cpp"/><source>The map leaves out the {} of {}, which suits few tooth counts.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/shift_map.cpp"/><source>rim diameter</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/shift_map.cpp"/><source>mate's bore</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/shift_map.cpp"/><source>A rack's teeth do not change with their number, so it has no map of shift against teeth. Map its pinion, or the pair.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/shift_map.cpp"/><source>The map was cancelled.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/shift_map.cpp"/><source>Where the chosen fillet cannot exist, the map judges the cutter's trochoid.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/shift_map.cpp"/><source>The colours are the lesser of both members' safeties at {}, by ISO 6336, which takes each root for a trochoid. The Rating tab has the warnings.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing.cpp"/><source>No pair fits.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing.cpp"/><source>No tooth counts in the range have that ratio. Allow more error in it, or more teeth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing.cpp"/><source>No module and tooth counts in the ranges reach the centre distance. Widen the ranges, or allow more error in the ratio.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing.cpp"/><source>Allow more teeth or more shift.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing.cpp"/><source>Too little tip land</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing.cpp"/><source>Allow more teeth or less shift.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing.cpp"/><source>Too low a contact ratio</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing.cpp"/><source>Allow more teeth or a smaller helix angle.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing.cpp"/><source>Resonance of the mesh</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing.cpp"/><source>Allow other tooth counts, or change the speed.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing.cpp"/><source>The safety against pitting</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing.cpp"/><source>Allow a larger or wider pair, or use a harder material.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing.cpp"/><source>The safety against breakage</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing.cpp"/><source>Allow a larger module or a wider face, or use a stronger material.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing.cpp"/><source>{} rules out most: {} of the {} {}pairs examined. {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing.cpp"/><source>The best pair:</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing.cpp"/><source>The search was cancelled.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing_duty.cpp"/><source>No torque or power is given, so the search is for {}. A force would depend on the size.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing_duty.cpp"/><source>The search asks for safeties of {} against pitting and {} against breakage.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing_duty.cpp"/><source>The search is for plain external pairs of any size, and leaves out: {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing_space.cpp"/><source>{} runs from {} down to {}. Give the lower end first.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing_space.cpp"/><source>The ratio must be from 0.01 to 100, and its error from 0 to 50 %.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing_space.cpp"/><source>No standard module lies from {} to {}. Widen the range, or give one module as both ends.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sizing_space.cpp"/><source>The search would have more than {} candidates, which is the limit. Allow less error in the ratio, or narrow a range.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/stress_studies.cpp"/><source>Trochoid, ρ* = {}</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/stress_studies.cpp"/><source>Ellipse</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/stress_studies.cpp"/><source>Optimised hob</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/stress_studies.cpp"/><source>Optimised</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/stress_studies.cpp"/><source>{}: The mate's tip cuts into this fillet, so it cannot be used with this mate.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/stress_studies.cpp"/><source>A rack's root is the tip of its cutter, so circular, elliptical and optimised fillets do not apply. A larger cutter tip radius lowers its stress.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/stress_studies.cpp"/><source>A ring has only the root that its cutter leaves, so circular, elliptical and optimised fillets do not apply. A larger cutter tip radius lowers its stress.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/stress_studies.cpp"/><source>Circular, elliptical and optimised fillets are not analysed on a helical gear: they lie in the transverse section, so its virtual spur gear would not have the same root. An optimised hob, or a larger cutter tip radius, lowers its stress.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/stress_studies.cpp"/><source>No elliptical fillet fits this gear and clears its mate. More clearance makes room.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep.cpp"/><source>vary</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep.cpp"/><source>{} is no input that takes a number. Vary one such as shift or teeth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep.cpp"/><source>{} is given no values. Ask for 1 or more.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep.cpp"/><source>A sweep varies one input or two, but is given {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep.cpp"/><source>The sweep has {} rows, and the limit is {}. Ask for fewer values.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep.cpp"/><source>{} and {} set the same thing. Vary two different inputs.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep_results.cpp"/><source>Base thickness</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep_results.cpp"/><source>Form diameter, coast flank</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep_results.cpp"/><source>Contact ratio, coast flank</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep_results.cpp"/><source>ISO 2006 stress, thinnest tooth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep_results.cpp"/><source>AGMA factor, thinnest tooth</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep_results.cpp"/><source>Transmission error, peak to peak</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep_results.cpp"/><source>Peak contact pressure</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep_results.cpp"/><source>Peak root stress in mesh</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep_results.cpp"/><source>Safety against breakage, real root</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep_results.cpp"/><source>Other member's safety against pitting</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep_results.cpp"/><source>Other member's safety against breakage</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep_results.cpp"/><source>status</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep_results.cpp"/><source>Status</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep_results.cpp"/><source>message</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep_results.cpp"/><source>Message</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep_results.cpp"/><source>impossible</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/study/sweep_results.cpp"/><source>unsolved</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/cutter.cpp"/><source>This is one of the {} teeth of the pinion-type cutter, in its transverse section. Its axis is at y = {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/cutter.cpp"/><source>The hob is drawn in its normal section.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/cutter.cpp"/><source>This cutter does not break the ring's tips, which needs an operation of its own.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/cutter.cpp"/><source>This hob does not cut the tip round, which needs an operation of its own. A hob can cut a chamfer.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/cutter.cpp"/><source>A splined hub is broached, so its tool has the hub's own outline. Export that.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/fillet.cpp"/><source>At a shift of {}, a cutter tip radius of {} modules cuts back into its own fillet. Use a smaller radius or less shift.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/fillet.cpp"/><source>With {} teeth and a shift of {}, the optimised hob cuts back into its own fillet. Use the trochoid, then optimise the hob for this gear.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/fillet.cpp"/><source>No {} fillet fits: none touches the root circle in the middle of the space and is tangent to the flank at a start radius between the root, {}, and the tip, {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/fillet.cpp"/><source>the flank there is not above the bottom of the space, so the curve has no room to rise</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/fillet.cpp"/><source>that leaves no involute below the tip</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/fillet.cpp"/><source>the flank there leans so far out that only an open curve is tangent to it and to the root</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/fillet.cpp"/><source>No ellipse starts at a radius of {}: {}. One exists from {} to {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/fillet.cpp"/><source>Use the automatic start</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/free_fillet.cpp"/><source>Use the trochoid, then optimise the root.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/free_fillet.cpp"/><source>The design holds no optimised fillet yet.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/free_fillet.cpp"/><source>The optimised fillet was made for another tooth. On this one it cannot join the root, at a radius of {}, to the flank at {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/free_fillet.cpp"/><source>The optimised hob was made for another depth or pressure angle. Its tip does not fit on a hob that is {} modules deep.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/generate.cpp"/><source>Tooth cut through: a protuberance of {} hollows its two sides until they meet. A usual one is about {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/generate.cpp"/><source>Remove the protuberance</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/generate.cpp"/><source>Tooth cut through: with {} teeth and a shift of {}, the cuts on its two sides meet.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/generate.cpp"/><source>The {} fillet does not apply to an internal gear: a ring has the root that its pinion-type cutter leaves. Use the trochoid, and shape it with the cutter's tip radius.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/generate.cpp"/><source>A protuberance of {} leaves no involute flank: its hollow reaches the tip. Use less, or a smaller ramp angle.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/generate.cpp"/><source>A tip diameter of {} leaves no involute flank. It must {} the form diameter, {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/generate.cpp"/><source>Use the standard tip</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/generate.cpp"/><source>A shift of {} leaves no involute flank: the fillet reaches a {} of {}, and the tooth ends at {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/generate.cpp"/><source>A tip relief of {} leaves the tooth no tip. A usual one is below {}: check its unit.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/generate.cpp"/><source>Remove the relief</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/generate.cpp"/><source>A cutter with {} teeth trims so much from this ring's teeth that they have no {} left.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/generate.cpp"/><source>A bore of {} cuts into the teeth. It must be less than the root diameter, {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/generate.cpp"/><source>A pitch height of {} puts the rack's back in its teeth. It must exceed the dedendum, {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/generate.cpp"/><source>A rim diameter of {} cuts into the teeth. It must exceed the root diameter, {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/grinding.cpp"/><source>A stock of {} leaves the grinding wheel nowhere to run out on this tooth. A usual stock is about {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/grinding.cpp"/><source>Remove the stock</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/hob.cpp"/><source>No hob can cut this {} fillet: it fails at a diameter of {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/hob.cpp"/><source>Make it by wire cutting, form milling or moulding, or optimise a hob.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/hob.cpp"/><source>Its normal there misses the reference circle, so no position of a hob touches it.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/hob.cpp"/><source>The hob's profile would have to fold back on itself.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/hob.cpp"/><source>The hob that forms the rest would cut {} too deep there.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/member.cpp"/><source>At an allowance of {}:</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/member.cpp"/><source>Cut to an allowance of {}, on a nominal thickness of {}, {}. Use an allowance nearer to zero, and check its unit.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/member.cpp"/><source>the root breaks into the bore</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/member.cpp"/><source>the root breaks through the rack's back</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/member.cpp"/><source>the gear has no whole tooth with an involute flank</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/rack_cutter.cpp"/><source>Pointed cutter: at {} its flanks meet before they reach the depth of {} modules. Use a pressure angle of {} or less, or an addendum plus clearance of {} or less.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/rack_cutter.cpp"/><source>A stock of {} thins the hob's teeth to a point before they reach the root. Use less stock, or a protuberance.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/rack_cutter.cpp"/><source>A ramp at {} never meets the hob's flank: its angle must be below the pressure angle, {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/rack_cutter.cpp"/><source>Use half the pressure angle</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/ring.cpp"/><source>A cutter with {} teeth and a tip radius of {} modules cuts back into its own fillet.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/ring.cpp"/><source>A cutter with {} teeth and a shift of {} does not mesh inside a ring with {} teeth and a shift of {}: it is too large for the ring, or its teeth do not suit the spaces.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/ring.cpp"/><source>Pointed cutter: with {} teeth and a shift of {}, its flanks meet before they reach the ring's root diameter, {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/ring.cpp"/><source>The ring's spaces come to a point before they reach the root, whatever the cutter. At {} the addendum plus clearance must be below {}, not {}; or the pressure angle less than {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/ring.cpp"/><source>A tip radius of {} modules fits on no cutter for this ring. The largest{} is {}, on one with {} teeth.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/ring.cpp"/><source>that spares the ring's tips</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/sides.cpp"/><source>Drive flank:</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/sides.cpp"/><source>Coast flank:</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/tip_break.cpp"/><source>A chamfer angle of {} cuts nothing: it must exceed the pressure angle, {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/tip_break.cpp"/><source>A tip {} of {} does not fit: it leaves no tip land, or no involute. The largest is {}.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/tip_break.cpp"/><source>round</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/tip_break.cpp"/><source>chamfer</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/tip_radii.cpp"/><source>A tip radius of {} modules does not fit on the cutter. The largest is {}, which rounds its whole tip.</source><translation type="unfinished"/></message>
<message><location filename="../../core/src/tooth/tip_radii.cpp"/><source>Round it fully</source><translation type="unfinished"/></message>
<message><location filename="../../resources/examples/asymmetric.gear"/><source>Asymmetric teeth, 30° to drive and 20° to coast, for a drive that turns one way</source><translation type="unfinished"/></message>
<message><location filename="../../resources/examples/helical.gear"/><source>A right-hand helical pinion with its wheel, both to DIN 3967 cd25</source><translation type="unfinished"/></message>
<message><location filename="../../resources/examples/inspection.gear"/><source>A toleranced gear, ready for its inspection sheet</source><translation type="unfinished"/></message>
<message><location filename="../../resources/examples/quiet-pair.gear"/><source>A loaded helical pair to make quiet, on Mesh ▸ Under load</source><translation type="unfinished"/></message>
<message><location filename="../../resources/examples/reducer.gear"/><source>A finished pair for 22 kW, with its fit and its duty</source><translation type="unfinished"/></message>
<message><location filename="../../resources/examples/ring.gear"/><source>An internal gear with a pinion running inside it</source><translation type="unfinished"/></message>
<message><location filename="../../resources/examples/root-fillet-study.gear"/><source>The study of root fillets at m = 4, z = 28</source><translation type="unfinished"/></message>
<message><location filename="../../resources/examples/spur.gear"/><source>A standard spur gear, cut by an ISO 53 type A rack</source><translation type="unfinished"/></message>
<message><location filename="../../resources/examples/undercut-pinion.gear"/><source>A small pinion that the cutter undercuts</source><translation type="unfinished"/></message>
<message><location filename="../../resources/translations/composed.txt"/><source>Mate's {}</source><translation type="unfinished"/></message>
<message><location filename="../../resources/translations/composed.txt"/><source>Mate's upper allow.</source><translation type="unfinished"/></message>
<message><location filename="../../resources/translations/composed.txt"/><source>Mate's lower allow.</source><translation type="unfinished"/></message>
<message><location filename="../../resources/translations/composed.txt"/><source>Ball diameter</source><translation type="unfinished"/></message>
<message><location filename="../../resources/translations/composed.txt"/><source>ideal pin</source><translation type="unfinished"/></message>
<message><location filename="../../resources/translations/composed.txt"/><source>ideal ball</source><translation type="unfinished"/></message>
<message><location filename="../../resources/translations/composed.txt"/><source>{} by {}</source><translation type="unfinished"/></message>
<message><location filename="../../resources/translations/composed.txt"/><source>in {}</source><translation type="unfinished"/></message>
<message><location filename="../../resources/translations/composed.txt"/><source>{} tolerance</source><translation type="unfinished"/></message>
<message><location filename="../../resources/translations/composed.txt"/><source>Over balls</source><translation type="unfinished"/></message>
<message><location filename="../../resources/translations/composed.txt"/><source>Between pins</source><translation type="unfinished"/></message>
<message><location filename="../../resources/translations/composed.txt"/><source>Between balls</source><translation type="unfinished"/></message>
<message><location filename="../../resources/translations/composed.txt"/><source>Between rollers</source><translation type="unfinished"/></message>
<message><location filename="../../resources/translations/composed.txt"/><source>The limits of {} as a drawing states them, in place of a fit.</source><translation type="unfinished"/></message>
<message><location filename="../../resources/translations/composed.txt"/><source>The tolerance on {}, in place of the grade's.</source><translation type="unfinished"/></message>
<message><location filename="../../resources/translations/composed.txt"/><source>On a helical gear, in the plane of rotation: another way to give the {}. Depths stay in normal modules.</source><translation type="unfinished"/></message>
<message><location filename="../../resources/translations/composed.txt"/><source>{}: another way to give the cutter's depth, in place of the clearance.</source><translation type="unfinished"/></message>
</context>
</TS>
