#include "drawing/labels.hpp"

#include <toothform/text.hpp>

#include <algorithm>
#include <array>

namespace toothform {
namespace {

struct LabelRule {
    const char* key;
    const char* patterns;
};

// The first that fits counts. An empty key stops a label from passing for one further down.
constexpr auto labelRules = std::to_array<LabelRule>({
    {"center-distance", "centre+distance center+distance mounting+distance achsabstand*"},
    {"mate-teeth", "z2 mating+teeth mate+teeth mating+z gegenrad+zähnezahl"},
    {"", "mating mate mates gegenrad master missing allowance* abmaß* abmass* tif form+dia* cutter hob radial+ball "
         "constant x2 crown* chamfer* relief one+pin one+ball keyway keyseat passfeder* bore+flat"},
    {"", "before pre preshave rough* hobbed vor vorverzahn* transverse+thickness stirnzahndicke"},
    {"", "runout+face runout+bore runout+tip runout+axial runout+od runout+outside out+face out+bore out+tip out+axial "
         "planlauf"},
    {"pitch-height", "pitch+height pitch+line+height"},
    {"coast-pressure-angle", "coast+angle"},
    {"system", "flat+root fillet+root"},
    {"part", "part+name"},
    {"drawing-number", "drawing+no drawing+number part+no part+number zeichnungsn*"},
    {"material", "material werkstoff"},
    {"tooth-to-tooth-composite", "tooth+to+composite tooth+to+error tooth+to+tolerance ttce wälzsprung"},
    {"total-composite", "total+composite total+error+max* tce wälzabweichung"},
    {"runout", "runout run+out rundlauf*"},
    {"grade", "grade quality accuracy agma+class verzahnungsqualität qualität"},
    {"fit", "fit toleranzfeld 3967"},
    {"", "tolerance* error* variation* deviation* backlash radius base+pitch base+helix base+thickness tip+thickness "
         "lead+angle working operating"},
    {"system", "basic+rack tooth+form tooth+system bezugsprofil  root+type"},
    {"span-teeth", "messzähnezahl meßzähnezahl number+teeth+span* teeth+in+span teeth+spanned"},
    {"span", "span base+tangent zahnweite wk btl"},
    {"rollers", "over+rollers three+wires three+rollers rollenmaß mdr"},
    {"pins", "over+pin* over+ball* over+wire* over+roller between+pin* between+ball* between+wire* over+measuring "
             "betw*+measuring zweikugelmaß über+messkreis* zwischen+messkreis* über+kugel* zwischen+kugel* "
             "zwischen+rollen mdk mop mow dob dop obd"},
    {"pin", "pin* ball* wire* roller* measuring+circle messkugel* meßkugel* messrolle* messkreis*"},
    {"chordal-height", "chordal+addendum chordal+height höhe+sehne"},
    {"chord", "chord* zahndickensehne"},
    {"space-width", "space+width lückenweite"},
    {"thickness", "thickness* zahndicke"},
    {"shift", "shift addendum+modification correction profilverschiebung*"},
    {"transverse-pressure-angle", "transverse+pressure stirneingriffswinkel"},
    {"pressure-angle", "pressure pa eingriffswinkel normaleingriffswinkel α"},
    {"helix-angle", "helix+angle schrägungswinkel"},
    {"hand", "hand flankenrichtung"},
    {"lead", "lead steigungshöhe"},
    {"transverse-module", "transverse+module stirnmodul"},
    {"module", "module mod modul normalmodul"},
    {"transverse-dp", "transverse+diametral transverse+dp tdp"},
    {"dp", "diametral diametrical dp ndp spline+pitch"},
    {"", "transverse"},
    {"circular-pitch", "circular+pitch cp"},
    {"base-diameter", "base+dia* base+circle grundkreis*"},
    {"inside", "inside+dia*"},
    {"major", "major"},
    {"minor", "minor"},
    {"tip-diameter", "tip+dia* tip+circle outside outer+dia* od kopfkreis*"},
    {"root-diameter", "root+dia* root+circle fußkreis* fusskreis*"},
    {"reference-diameter", "pitch+dia* pitch+circle reference+dia* pcd pd teilkreis*"},
    {"whole-depth", "whole+depth tooth+depth total+depth zahnhöhe"},
    {"", "coefficient factor"},
    {"tooth-addendum", "addendum"},
    {"tooth-dedendum", "dedendum"},
    {"face-width", "face facewidth zahnbreite"},
    {"teeth", "teeth zähnezahl zaehnezahl"},
    {"dp", "pitch"},
});

} // namespace

bool mentions(const std::vector<std::string>& words, std::string_view patterns) {
    const auto occurs = [&](const std::string& wanted) {
        const std::string_view stem = std::string_view(wanted).substr(0, wanted.find('*'));
        return std::ranges::any_of(words, [&](const std::string& word) {
            return wanted.ends_with('*') ? word.starts_with(stem) : word == wanted;
        });
    };
    return std::ranges::any_of(split(patterns, ' '), [&](const std::string& pattern) {
        return std::ranges::all_of(split(pattern, '+'), occurs);
    });
}

std::string fieldNamed(const std::vector<std::string>& words) {
    const auto* rule =
        std::ranges::find_if(labelRules, [&](const LabelRule& one) { return mentions(words, one.patterns); });
    // Alone, "pitch" is the diametral pitch; beside other words it may be anything.
    return rule == labelRules.end() || (rule == &labelRules.back() && words.size() > 1) ? "" : rule->key;
}

} // namespace toothform
