// Runs every case in data/reference/*.jsonl. A case gives its source, the arguments and, for each path into the JSON,
// either [value, tolerance] or an exact value.
#include "app/harness.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <fstream>

namespace toothform::test {
namespace {

const char* const referenceFolder = TEST_DATA "/reference";

std::vector<std::string> referenceTopics() {
    std::vector<std::string> topics;
    for (const auto& file : std::filesystem::directory_iterator(referenceFolder)) {
        if (file.path().extension() == ".jsonl") {
            topics.push_back(file.path().stem().string());
        }
    }
    std::ranges::sort(topics);
    return topics;
}

void checkCase(const Json& reference) {
    const std::string arguments = reference.at("args");
    SCOPED_TRACE(arguments + ", from " + reference.at("source").get<std::string>());
    const Outcome outcome = runJson(arguments);
    ASSERT_EQ(outcome.status, 0) << outcome.err;
    ASSERT_FALSE(reference.at("expect").empty());
    for (const auto& [path, wanted] : reference.at("expect").items()) {
        std::string steps = "/" + path;
        std::ranges::replace(steps, '.', '/');
        const Json::json_pointer pointer(steps);
        ASSERT_TRUE(outcome.json.contains(pointer)) << path;
        const Json& got = outcome.json.at(pointer);
        if (wanted.is_array()) {
            ASSERT_TRUE(got.is_number()) << path << " is " << got;
            EXPECT_NEAR(got.get<double>(), wanted.at(0).get<double>(), wanted.at(1).get<double>()) << path;
        } else {
            EXPECT_EQ(got, wanted) << path;
        }
    }
}

class Reference : public testing::TestWithParam<std::string> {};

TEST_P(Reference, EveryCaseHolds) {
    std::ifstream file(std::filesystem::path(referenceFolder) / (GetParam() + ".jsonl"));
    int cases = 0;
    for (std::string line; std::getline(file, line); ++cases) {
        checkCase(Json::parse(line));
    }
    EXPECT_GT(cases, 0);
}

INSTANTIATE_TEST_SUITE_P(Topics, Reference, testing::ValuesIn(referenceTopics()), [](const auto& topic) {
    std::string name = topic.param;
    std::ranges::replace(name, '-', '_');
    return name;
});

} // namespace
} // namespace toothform::test
