#include "fuzz/target.hpp"

#include <toothform/design_file.hpp>

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace toothform;
    const Result<Design> design = parseDesign(fuzz::bytesOf(data, size));
    fuzz::requireValueOrError(design);
    if (design) {
        const Result<Design> reopened = parseDesign(formatDesign(*design));
        fuzz::require(reopened && *reopened == *design, "a design is the same after saving and opening");
    }
    return 0;
}
