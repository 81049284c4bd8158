// The module that writes STEP, as AP214.
#include "solid.hpp"
#include "toothform_step_export.h"

#include <APIHeaderSection_MakeHeader.hxx>
#include <Interface_Static.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPCAFControl_Writer.hxx>
#include <StepData_Protocol.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_StepWriter.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <XSControl_WorkSession.hxx>

#include <mutex>
#include <sstream>

namespace toothform {
namespace {

Handle(TDocStd_Document) documentOf(const StepModel& model) {
    Handle(TDocStd_Document) document = new TDocStd_Document("XmlXCAF");
    const Handle(XCAFDoc_ShapeTool) shapes = XCAFDoc_DocumentTool::ShapeTool(document->Main());
    const auto named = [](const TDF_Label& label, const std::string& name) {
        TDataStd_Name::Set(label, name.c_str());
        return label;
    };
    const TDF_Label assembly = model.bodies.size() > 1 ? named(shapes->NewShape(), model.name) : TDF_Label();
    for (const StepBody& body : model.bodies) {
        const TDF_Label part = named(shapes->AddShape(sweptSolid(body, model.gap), false), body.name);
        if (!assembly.IsNull()) {
            gp_Trsf place;
            place.SetRotation(gp::OZ(), body.turn);
            place.SetTranslationPart({body.centre.x, body.centre.y, 0});
            named(shapes->AddComponent(assembly, part, place), body.name);
        }
    }
    shapes->UpdateAssemblies();
    return document;
}

bool writeStep(const StepModel& model, std::string& text) {
    // It would print statistics among the program's own output.
    ::Message::DefaultMessenger()->ChangePrinters().Clear();
    STEPCAFControl_Writer writer;
    // Every reader works out the curves on the faces again, and they would double the file.
    Interface_Static::SetIVal("write.surfacecurve.mode", 0);
    if (!writer.Transfer(documentOf(model))) {
        text = "STEPCAFControl_Writer::Transfer";
        return false;
    }
    const Handle(StepData_StepModel) entities = writer.ChangeWriter().Model();
    APIHeaderSection_MakeHeader header(entities);
    header.SetName(
        new TCollection_HAsciiString(model.bodies.size() > 1 ? model.name.c_str() : model.bodies.front().name.c_str()));
    header.SetOriginatingSystem(new TCollection_HAsciiString("Toothform " TOOTHFORM_VERSION));
    header.SetAuthorValue(1, new TCollection_HAsciiString(""));
    header.SetOrganizationValue(1, new TCollection_HAsciiString(""));
    StepData_StepWriter lines(entities);
    lines.SendModel(Handle(StepData_Protocol)::DownCast(writer.ChangeWriter().WS()->Protocol()));
    std::ostringstream out;
    const bool printed = lines.Print(out);
    text = printed ? std::move(out).str() : "StepData_StepWriter::Print";
    return printed;
}

} // namespace
} // namespace toothform

extern "C" TOOTHFORM_STEP_EXPORT bool toothformWriteStep(const toothform::StepModel& model, std::string& text) {
    // The writer's settings are global.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    try {
        return toothform::writeStep(model, text);
    } catch (const Standard_Failure& failure) {
        text = std::string(failure.DynamicType()->Name()) + ' ' + failure.GetMessageString();
        return false;
    }
}
