#include "app/harness.hpp"

#include <gtest/gtest.h>

namespace toothform::test {
namespace {

// ISO/TR 6336-30:2022, example 7, with both of its helices. The report works out the misalignment by the shaft too.
TEST(Herringbone, IsRatedAsThePublishedExample) {
    const Outcome rated = runJson(
        "rate --herringbone --module 1.6933333 --teeth 86 --mate-teeth 429 --helix-angle 18.31 --shift 0.3615 "
        "--mate-shift 0.2863 --center-distance 460.375 --tip-diameter 157.988 --mate-tip-diameter 769.518 "
        "--face-width 165.1 --lower-allowance -0.2167 --grade 5 --contact-limit 661 --mate-contact-limit 603 "
        "--bending-limit 256 --mate-bending-limit 238 --yield-strength 1000 --limited-pitting --tip-relief 13um "
        "--flank-modification empirical --favorable-contact --torque 528 --speed 5400 --life 30000 --viscosity 25");
    EXPECT_NEAR(rated.json.at("factors").at("dynamic"), 1.68, 0.007);
    EXPECT_NEAR(rated.json.at("factors").at("face_load_contact"), 1.38, 0.007);
    EXPECT_NEAR(rated.json.at("gear").at("contact_stress"), 375, 2.4);
    EXPECT_NEAR(rated.json.at("gear").at("root_safety"), 2.79, 0.019);
    EXPECT_NEAR(rated.json.at("mate").at("root_safety"), 2.5, 0.018);
    EXPECT_FALSE(diagnosticOf(rated, "rating-herringbone").is_null());
}

TEST(Herringbone, MeshesAsOneOfItsHelicesUnderHalfOfTheLoad) {
    const std::string pair = " --teeth 24 --mate-teeth 31 --helix-angle 20";
    const std::string both = pair + " --herringbone --face-width 40 --force 6000";
    const std::string one = pair + " --face-width 20 --force 3000";
    EXPECT_EQ(runJson("report" + both).json.at("pair").at("overlap_ratio"),
              runJson("report" + one).json.at("pair").at("overlap_ratio"));
    const Outcome whole = runJson("contact --positions 12" + both);
    const Json half = runJson("contact --positions 12" + one).json;
    for (const char* key : {"/transmission_error/peak_to_peak", "/max_pressure"}) {
        const Json::json_pointer place(key);
        EXPECT_NEAR(whole.json.at(place).get<double>() / half.at(place).get<double>(), 1, 1e-3) << key;
    }
    EXPECT_FALSE(diagnosticOf(whole, "herringbone-held").is_null());
}

TEST(Herringbone, SaysWhereItDoesNotApply) {
    const WorkingFolder folder;
    EXPECT_FALSE(diagnosticOf(runJson("report --herringbone"), "herringbone-unused").is_null());
    EXPECT_FALSE(
        diagnosticOf(runJson("export --herringbone --helix-angle 20 --cutter -o hob.dxf"), "herringbone-not-hobbed")
            .is_null());
}

TEST(Herringbone, ASpanNeedsBothAnvilsOnOneHelix) {
    const std::string gear = "report --teeth 40 --helix-angle 30 --face-width 40";
    EXPECT_EQ(runJson(gear).json.at("inspection").at("span").at("valid"), true);
    EXPECT_EQ(runJson(gear + " --herringbone").json.at("inspection").at("span").at("valid"), false);
}

} // namespace
} // namespace toothform::test
