#include "ui/pages/entry_panel.hpp"

#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QStyledItemDelegate>
#include <QTableView>
#include <QToolButton>

#include <QFileDialog>
#include "formats/files.hpp"
#include "ui/forms/editors.hpp"
#include "ui/forms/file_dialogs.hpp"
#include "ui/models/entry_model.hpp"
#include "ui/models/spreadsheet.hpp"
#include "ui/style/text.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

class CellDelegate : public QStyledItemDelegate {
public:
    explicit CellDelegate(EntryModel* model) : QStyledItemDelegate(model), model_(model) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        const Accessor& access = model_->column(index.column()).access;
        if (access.kind != ParameterKind::Choice && access.kind != ParameterKind::Flag) {
            return QStyledItemDelegate::createEditor(parent, option, index);
        }
        auto* choices = new QComboBox(parent);
        choices->addItem("auto");
        for (const std::string_view choice : access.kind == ParameterKind::Flag
                                                 ? std::vector<std::string_view>{"yes", "no"}
                                                 : access.choices) {
            choices->addItem(qt(choice));
        }
        choices->setCurrentText(index.data().toString());
        connect(choices, &QComboBox::textActivated, model_,
                [model = model_, cell = QPersistentModelIndex(index)](const QString& text) {
                    model->setData(cell, text, Qt::EditRole);
                });
        return choices;
    }

    // Results that arrive while the user types must not overwrite the text.
    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        if (const auto* field = qobject_cast<QLineEdit*>(editor);
            field != nullptr && !field->isModified()) {
            QStyledItemDelegate::setEditorData(editor, index);
        }
    }

protected:
    // The editor and a copy have all the digits, which a converted number has no room for here.
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        const qsizetype whole = option->text.indexOf('.');
        if (model_->column(index.column()).access.kind == ParameterKind::Numeric && whole >= 0 &&
            option->text.size() > 7) {
            option->text =
                QString::number(option->text.toDouble(), 'g', std::max(static_cast<int>(whole), 5));
        }
    }

private:
    EntryModel* model_;
};

}  // namespace

EntryPanel::EntryPanel(DesignDocument& document, List list, const QString& hint)
    : model_(new EntryModel(document, list, this)), view_(new_table_view(model_)) {
    setObjectName(qt(list_key(list)));
    set_hint(hint);
    view_->setAccessibleName(hint);
    view_->setShowGrid(true);
    view_->setItemDelegate(new CellDelegate(model_));
    view_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    if (model_->column(0).access.kind == ParameterKind::Text) {
        view_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Interactive);
        view_->setColumnWidth(0, model_->columnCount() > 8 ? 130 : 200);
    }
    set_content(view_);
    add_commands();

    auto* refusal = new QLabel;
    refusal->setObjectName("form_error");
    refusal->setTextFormat(Qt::PlainText);
    refusal->setWordWrap(true);
    layout()->addWidget(refusal);
    refusal->hide();
    connect(model_, &EntryModel::refusal_changed, refusal, [refusal](const QString& cause) {
        refusal->setText(tr("Nothing was changed. %1.").arg(cause));
        refusal->setHidden(cause.isEmpty());
    });
}

void EntryPanel::present(const Outcome& outcome) {
    model_->present(outcome);
}

void EntryPanel::add_commands() {
    const auto selected = [this] { return view_->selectionModel()->selectedIndexes(); };
    const auto add_button = [this](const QString& text, const std::function<void()>& action) {
        auto* button = new QToolButton;
        button->setObjectName("release");
        button->setText(text);
        button->setFont(ui::font(12));
        header().addWidget(button);
        connect(button, &QToolButton::clicked, this, action);
    };
    add_button(tr("Add"), [this] {
        model_->add();
        view_->setCurrentIndex(model_->index(model_->rowCount() - 1, 0));
        view_->setFocus();
    });
    add_button(tr("Duplicate"), [this] { model_->duplicate(view_->currentIndex().row()); });
    add_button(tr("Remove"), [=, this] { model_->remove(selected()); });

    QMenu* menu = add_menu();
    const auto add_action = [&](const QString& text, const QKeySequence& keys,
                                const std::function<void()>& action) {
        QAction* added = menu->addAction(text, keys, this, action);
        added->setShortcutContext(Qt::WidgetShortcut);
        view_->addAction(added);
    };
    add_action(tr("Copy"), QKeySequence::Copy, [=, this] {
        QGuiApplication::clipboard()->setText(spreadsheet_text(*model_, selected()));
    });
    add_action(tr("Paste"), QKeySequence::Paste, [=, this] {
        const QModelIndexList cells = selected();
        model_->paste(cells.empty() ? QModelIndex() : *std::ranges::min_element(cells, std::less{}),
                      QGuiApplication::clipboard()->text());
    });
    add_action(tr("Paste as new rows"), QKeySequence("Ctrl+Shift+V"),
               [this] { model_->paste({}, QGuiApplication::clipboard()->text()); });
    add_action(tr("Make automatic"), QKeySequence::Delete,
               [=, this] { model_->clear(selected()); });
    menu->addSeparator();
    menu->addAction(tr("Add rows from a file…"), this, [this] {
        const QString file =
            QFileDialog::getOpenFileName(this, tr("Add rows"), working_folder(),
                                         tr("Tables (*.csv *.tsv *.txt);;All files (*)"));
        reporting_errors(this, tr("The table cannot be read"), [&] {
            if (!file.isEmpty()) {
                model_->paste({}, qt(read_text(to_path(file))));
            }
        });
    });
    menu->addAction(tr("Save as CSV…"), this, [this] {
        save_as_csv(this, objectName(), spreadsheet_text(*model_, {}, ','));
    });
}

}  // namespace demihull::ui
