"""Usage: step_test.py PROGRAM. Reads each kind of STEP file back with Gmsh."""
import math
import subprocess
import sys
import tempfile
import unittest
from collections import Counter
from pathlib import Path

import gmsh

PROGRAM = sys.argv.pop(1)
MICRON = 0.001
# Gmsh integrates each face by one fixed rule, which is out by some 1e-4 on a spline of many spans. So the shape itself
# is held to the micron point by point.
QUADRATURE = 3e-4


def area_of(polygon):
    return abs(sum(a[0] * b[1] - a[1] * b[0] for a, b in zip(polygon, polygon[1:] + polygon[:1]))) / 2


def turned(x, y, angle):
    return x * math.cos(angle) - y * math.sin(angle), x * math.sin(angle) + y * math.cos(angle)


def distance_to(path, x, y):
    nearest = min(range(len(path)), key=lambda i: (path[i][0] - x) ** 2 + (path[i][1] - y) ** 2)
    found = []
    for (ax, ay), (bx, by) in zip(path[max(0, nearest - 40):], path[max(0, nearest - 40) + 1:nearest + 40]):
        share = min(1, max(0, ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2)))
        found.append(math.hypot(x - ax - share * (bx - ax), y - ay - share * (by - ay)))
    return min(found)


def segment_area(radius, distance):
    """Of the part of a circle beyond a chord."""
    return radius ** 2 * math.acos(distance / radius) - distance * math.sqrt(radius ** 2 - distance ** 2)


class StepTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        gmsh.initialize()
        gmsh.option.setNumber("General.Terminal", 0)
        self.addCleanup(gmsh.finalize)

    def export(self, options, name):
        done = subprocess.run([PROGRAM, "export", *options.split(), "-o", self.folder / name], capture_output=True,
                              text=True, check=False)
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertNotIn("Transfer", done.stdout)
        return self.folder / name

    def points(self, options):
        lines = self.export(options + " --chord-error 0.00001", "points.csv").read_text().split()[1:]
        return [tuple(map(float, line.split(","))) for line in lines]

    def solids(self, options):
        gmsh.model.occ.importShapes(str(self.export(options, "solid.step")))
        gmsh.model.occ.synchronize()
        solids = gmsh.model.getEntities(3)
        for solid in solids:
            faces = gmsh.model.getBoundary([solid], oriented=False)
            edges = Counter(tag for face in faces for _, tag in gmsh.model.getBoundary([face], False, False))
            self.assertEqual(set(edges.values()), {2}, "every edge joins two faces")
        return solids

    @staticmethod
    def faces(kind):
        return [tag for _, tag in gmsh.model.getEntities(2) if gmsh.model.getType(2, tag) == kind]

    @staticmethod
    def points_on(face):
        (u0, v0), (u1, v1) = gmsh.model.getParametrizationBounds(2, face)
        places = [value for i in range(24) for v in (0, 0.31, 0.83)
                  for value in (u0 + (u1 - u0) * i / 23, v0 + (v1 - v0) * v)]
        values = gmsh.model.getValue(2, face, places)
        return zip(values[0::3], values[1::3], values[2::3])

    @staticmethod
    def points_along(edge):
        (start,), (end,) = gmsh.model.getParametrizationBounds(1, edge)
        values = gmsh.model.getValue(1, edge, [start + (end - start) * share for share in (0, 0.23, 0.61, 1)])
        return list(zip(values[0::3], values[1::3], values[2::3]))

    def check(self, options, teeth, width, unwound, back=0.0):
        """`unwound` takes a point to the section at z = 0, and `back` is the area inside the bore or the rim."""
        options += f" --teeth {teeth} --face-width {width}"
        area = abs(area_of(self.points(options)) - back)
        (solid,) = self.solids(options)
        self.assertAlmostEqual(gmsh.model.occ.getMass(*solid) / (area * width), 1, delta=QUADRATURE)

        tooth = self.points(options + " --single-tooth")

        def check_on_tooth(points):
            for point in points:
                x, y = unwound(*point)
                if "--rack" in options:
                    x = (x - tooth[-1][0]) % (tooth[0][0] - tooth[-1][0]) + tooth[-1][0]
                else:
                    pitches = (math.atan2(x, y) - math.atan2(*tooth[0])) * teeth / 2 / math.pi
                    x, y = turned(x, y, 2 * math.pi / teeth * math.ceil(pitches))
                self.assertLess(distance_to(tooth, x, y), MICRON / 2)

        for face in self.faces("BSpline surface")[:12]:
            check_on_tooth(self.points_on(face))

        plane = gmsh.model.occ.addRectangle(-500, -500, 0.37 * width, 1000, 1000)
        (section,), _ = gmsh.model.occ.intersect([(2, plane)], [solid], removeTool=False)
        gmsh.model.occ.synchronize()
        self.assertAlmostEqual(gmsh.model.occ.getMass(*section) / area, 1, delta=QUADRATURE)
        level = (lambda x, y, *_: y) if "--rack" in options else (lambda x, y, *_: math.hypot(x, y))
        low, high = min(level(*point) for point in tooth) - MICRON, max(level(*point) for point in tooth) + MICRON
        edges = [self.points_along(edge) for _, edge in gmsh.model.getBoundary([section], oriented=False)]
        of_teeth = [points for points in edges if all(low < level(*point) < high for point in points)]
        self.assertGreaterEqual(len(of_teeth), 4 * teeth)
        for points in of_teeth:
            check_on_tooth(points)
        gmsh.model.occ.remove([section], recursive=True)
        gmsh.model.occ.synchronize()

    def cylinders(self):
        """How many there are of each radius about the axis."""
        radii = [{round(math.hypot(x, y), 6) for x, y, _ in self.points_on(face)} for face in self.faces("Cylinder")]
        return Counter(one.pop() for one in radii if len(one) == 1)

    def test_a_spur_gear_has_one_face_for_each_involute_and_true_cylinders(self):
        self.check("--module 2 --bore 12", 20, 10, lambda x, y, z: (x, y), math.pi * 36)
        self.assertEqual(self.cylinders(), {22: 20, 17.5: 20, 6: 2})
        base = 20 * math.cos(math.radians(20))
        flanks = [list(self.points_on(face)) for face in self.faces("BSpline surface")]
        flanks = [points for points in flanks if max(math.hypot(x, y) for x, y, _ in points) > 21.99]
        self.assertEqual(len(flanks), 40)
        for x, y, _ in (point for points in flanks for point in points):
            angle = math.acos(base / math.hypot(x, y))
            half = math.pi / 40 + math.tan(math.radians(20)) - math.radians(20) - math.tan(angle) + angle
            self.assertLess(base * abs(abs(math.remainder(math.atan2(x, y), math.pi / 10)) - half), MICRON / 2)

    def test_a_helical_gear_keeps_its_keyway_straight(self):
        lead = math.pi * 2 * 23 / math.sin(math.radians(25))
        # By DIN 6885 the keyway of a 20 mm bore is 6 wide and 2.8 deep.
        foot = math.sqrt(100 - 9)
        hole = math.pi * 100 + 6 * (12.8 - foot) - segment_area(10, foot)
        self.check("--module 2 --helix-angle 25 --hand left --bore 20 --keyway din", 23, 30,
                   lambda x, y, z: turned(x, y, 2 * math.pi * z / lead), hole)
        self.assertEqual(len(self.faces("Plane")), 5)
        self.assertEqual(sorted(self.cylinders().values()), [1, 23, 23])

    def test_a_herringbone_gear_turns_back_in_the_middle(self):
        lead = math.pi * 1.5 * 14 / math.sin(math.radians(30))
        self.check("--module 1.5 --helix-angle 30 --herringbone --bore 5 --bore-flat 4.5", 14, 16,
                   lambda x, y, z: turned(x, y, -2 * math.pi * min(z, 16 - z) / lead),
                   math.pi * 6.25 - segment_area(2.5, 2))

    def test_a_helical_ring(self):
        lead = math.pi * 40 / math.sin(math.radians(15))
        self.check("--module 1 --internal --helix-angle 15 --rim-diameter 56", 40, 8,
                   lambda x, y, z: turned(x, y, -2 * math.pi * z / lead), math.pi * 28 ** 2)
        self.assertEqual(self.cylinders()[28], 2)

    def test_an_asymmetric_gear(self):
        self.check("--pressure-angle 30 --coast-pressure-angle 18", 17, 5, lambda x, y, z: (x, y))

    def test_an_undercut_gear_with_pointed_teeth_and_no_bottom_land(self):
        self.check("--shift 0.3 --addendum 1.4 --cutter-radius full", 6, 5, lambda x, y, z: (x, y))

    def test_a_ground_gear_with_relief_and_rounded_tips(self):
        self.check("--stock 0.1 --protuberance 0.15 --tip-round 0.3 --tip-relief 0.03", 25, 5, lambda x, y, z: (x, y))

    def test_a_straight_rack_has_only_planes_and_cylinders(self):
        self.check("--rack --pitch-height 15", 6, 12, lambda x, y, z: (x, y))
        self.assertEqual(self.faces("BSpline surface"), [])

    def test_a_herringbone_rack(self):
        self.check("--rack --helix-angle 20 --herringbone", 5, 20,
                   lambda x, y, z: (x + min(z, 20 - z) * math.tan(math.radians(20)), y))

    def test_one_tooth_is_its_share_of_the_gear(self):
        for options in ("--helix-angle 20", "--bore 20", "--internal --teeth 40 --helix-angle 10"):
            volumes = []
            for scope in ("", " --single-tooth"):
                gmsh.clear()
                volumes += [gmsh.model.occ.getMass(*solid) for solid in self.solids(options + scope)]
            self.assertAlmostEqual(volumes[0] / volumes[1] / (40 if "40" in options else 20), 1, delta=QUADRATURE)

    def test_a_pair_is_an_assembly_in_mesh(self):
        for kind in ("", "--helix-angle 20", "--helix-angle 20 --herringbone", "--mate-rack --helix-angle 20"):
            overlaps = []
            # With 10 µm of play nothing overlaps, and with teeth that are 50 µm too thick something does.
            for allowance in (-0.005, 0.05):
                gmsh.clear()
                gear, mate = self.solids(f"--pair --teeth 17 --mate-teeth 19 --face-width 16 --mate-face-width 10 {kind} "
                                         f"--upper-allowance {allowance} --lower-allowance {allowance} --state upper")
                for solid in (gear, mate):
                    self.assertAlmostEqual(gmsh.model.occ.getCenterOfMass(*solid)[2], 8, delta=1e-3)
                planes = [[(2, gmsh.model.occ.addRectangle(-20, 15, 11, 40, 20))] for _ in range(2)]
                cuts = [gmsh.model.occ.intersect(plane, [solid])[0] for plane, solid in zip(planes, (gear, mate))]
                overlaps.append(sum(gmsh.model.occ.getMass(*face) for face in gmsh.model.occ.intersect(*cuts)[0]))
            self.assertEqual(overlaps[0], 0, kind)
            self.assertGreater(overlaps[1], 0.01, kind)

    def test_the_names_of_the_parts_stay_text(self):
        self.solids("--pair --mate-teeth 30 --part Ritzel'ä\\齿'@1 --mate-part Wheel")
        names = [gmsh.model.getEntityName(*solid) for solid in gmsh.model.getEntities(3)]
        self.assertIn("Ritzel'ä\\齿'@1", names[0])
        self.assertIn("Wheel", names[1])


if __name__ == "__main__":
    unittest.main()
