#include "core/base/input_file.h"
#include "core/base/message.h"
#include "core/base/pending_file.h"
#include "core/base/problem.h"
#include "core/cad/solid.h"

#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <IGESControl_Controller.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESControl_Writer.hxx>
#include <Interface_Static.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPControl_Reader.hxx>
#include <STEPControl_Writer.hxx>
#include <StlAPI_Writer.hxx>

#include <QFile>
#include <QFileInfo>
#include <QTemporaryFile>
#include <mutex>

namespace facetcam {
namespace {

enum class SolidFormat { Step, Iges, Brep, Stl };

SolidFormat formatOf(const std::string& path) {
    const QString extension = QFileInfo(QString::fromStdString(path)).suffix().toLower();
    if (extension == "step" || extension == "stp") {
        return SolidFormat::Step;
    }
    if (extension == "iges" || extension == "igs") {
        return SolidFormat::Iges;
    }
    if (extension == "brep") {
        return SolidFormat::Brep;
    }
    if (extension == "stl") {
        return SolidFormat::Stl;
    }
    throw InputError::inFile(path,
                             say("the extension must be .step, .stp, .iges, .igs, .brep or .stl"));
}

/// OpenCASCADE keeps its exchange settings in globals, and prints to standard output.
std::unique_lock<std::mutex> lockExchange() {
    static std::mutex mutex;
    std::unique_lock lock(mutex);
    Message::DefaultMessenger()->ChangePrinters().Clear();
    return lock;
}

bool writeShape(const TopoDS_Shape& shape, SolidFormat format, const char* path) {
    if (format == SolidFormat::Step) {
        STEPControl_Writer writer;
        // Curves in the faces' own coordinates would triple the file and add nothing.
        Interface_Static::SetIVal("write.surfacecurve.mode", 0);
        return writer.Transfer(shape, STEPControl_AsIs) == IFSelect_RetDone &&
               writer.Write(path) == IFSelect_RetDone;
    }
    if (format == SolidFormat::Iges) {
        IGESControl_Controller::Init();
        IGESControl_Writer writer("MM", 1);
        return writer.AddShape(shape) && writer.Write(path);
    }
    if (format == SolidFormat::Brep) {
        return BRepTools::Write(shape, path);
    }
    const BRepMesh_IncrementalMesh mesh(shape, 1e-4);
    StlAPI_Writer writer;
    writer.ASCIIMode() = false;
    if (!writer.Write(shape, path)) {
        return false;
    }
    // This writer does not notice a disk that fills as the file is closed.
    QFile written(path);
    quint32 triangles = 0;
    return written.open(QIODevice::ReadOnly) && written.seek(80) &&
           written.read(reinterpret_cast<char*>(&triangles), 4) == 4 &&
           written.size() == 84 + qint64{50} * triangles;
}

template <class Reader>
TopoDS_Shape transfer(const char* path) {
    Reader reader;
    return reader.ReadFile(path) == IFSelect_RetDone && reader.TransferRoots() > 0
               ? reader.OneShape()
               : TopoDS_Shape();
}

} // namespace

void checkSolidExtension(const std::string& path) {
    formatOf(path);
}

void Solid::write(const std::string& path, const Progress& progress) const {
    const SolidFormat format = formatOf(path);
    PendingFile file(path);
    const auto lock = lockExchange();
    if (!writeShape(*shape_, format, file.finish().c_str())) {
        throw InputError::inFile(path, say("cannot be written: {}", say("the disk may be full")));
    }
    progress.report(1);
    file.commit();
}

Solid Solid::read(const std::string& path) {
    const SolidFormat format = formatOf(path);
    checkInputFile(path, std::size_t{1} << 30);
    QFile source(QString::fromStdString(path));

    // A built-in example's file has to be copied out before OpenCASCADE can open it.
    const std::unique_ptr<QTemporaryFile> copy(QTemporaryFile::createNativeFile(source));
    if (copy) {
        copy->flush();
    }
    const std::string native = copy ? copy->fileName().toStdString() : path;
    const auto lock = lockExchange();
    TopoDS_Shape shape;
    try {
        if (format == SolidFormat::Step) {
            shape = transfer<STEPControl_Reader>(native.c_str());
        } else if (format == SolidFormat::Iges) {
            shape = transfer<IGESControl_Reader>(native.c_str());
        } else if (format == SolidFormat::Brep) {
            BRepTools::Read(shape, native.c_str(), BRep_Builder());
        }
    } catch (const Standard_Failure&) {
        shape.Nullify();
    }
    if (shape.IsNull()) {
        throw InputError::inFile(path,
                                 say("holds no shape that can be read as STEP, IGES or BREP"));
    }
    return Solid(shape);
}

} // namespace facetcam
