package gearwise.design.read;

import gearwise.design.Entry;
import gearwise.design.Purpose;
import gearwise.design.Vocabulary;
import gearwise.design.read.binding.DesignBinder;
import gearwise.design.read.binding.Lexicon;
import gearwise.design.read.cells.CsvSheet;
import gearwise.design.read.cells.Workbook;
import gearwise.design.read.log.LogHeads;
import gearwise.design.read.log.LogReader;
import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Content;
import gearwise.design.read.source.DecodedText;
import gearwise.design.read.source.Draft;
import gearwise.design.read.source.Drafts;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Node;
import gearwise.design.read.source.Place;
import gearwise.design.read.source.Sniffer;
import gearwise.design.read.table.Column;
import gearwise.design.read.table.Heads;
import gearwise.design.read.table.TableDrafts;
import gearwise.design.read.tree.FormDraft;
import gearwise.design.read.tree.TreeDrafts;
import gearwise.text.Language;
import gearwise.text.Message;
import gearwise.text.Texts;
import gearwise.units.UnitSystem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads designs from files, requests and forms. Bad input gives unreadable entries, never an exception. Thread-safe. */
public final class DesignReader {
    private final Lexicon lexicon;
    private final InputLimits limits;
    private @Nullable Heads heads;

    public DesignReader(Vocabulary vocabulary, InputLimits limits) {
        this.lexicon = new Lexicon(vocabulary);
        this.limits = limits;
    }

    /**
     * Passes on the source's designs in order, keeping none. The whole source is checked first: one that is broken or
     * past a limit gives a single entry.
     */
    public void read(DesignSource source, Purpose purpose, Consumer<Entry> sink) {
        try (Content content = source.open(limits)) {
            if (Sniffer.isWorkbook(source, content)) {
                try (Workbook workbook = new Workbook(source.name(), content, limits)) {
                    bind(
                            new TableDrafts(source.name(), workbook.sheets(), heads(), limits),
                            List.of(),
                            source,
                            purpose,
                            sink);
                }
            } else {
                DecodedText text = DecodedText.of(source.name(), content);
                bind(drafts(text, source.format()), text.notes(), source, purpose, sink);
            }
        } catch (BadFile bad) {
            sink.accept(bad.asEntry(source.stem()));
        } catch (IOException e) {
            sink.accept(BadFile.unopened(source.name(), e).asEntry(source.stem()));
        }
    }

    /**
     * Reads a measured log of time, torque and speed, as CSV or XLSX. A long one is condensed.
     *
     * @throws Refusal naming the place and the cause, if it cannot be read
     * @see DesignSource#withCycle
     */
    public LoggedCycle readCycle(DesignSource log) {
        try (Content content = log.open(limits)) {
            if (Sniffer.isWorkbook(log, content)) {
                try (Workbook workbook = new Workbook(log.name(), content, limits)) {
                    return LogReader.read(log, workbook.sheets());
                }
            }
            DecodedText text = DecodedText.of(log.name(), content);
            return LogReader.read(log, List.of(CsvSheet.of(text, LogHeads::score)));
        } catch (BadFile bad) {
            throw bad.asRefusal();
        } catch (IOException e) {
            throw BadFile.unopened(log.name(), e).asRefusal();
        }
    }

    /** All entries of a source that is known to be short. */
    public List<Entry> readAll(DesignSource source, Purpose purpose) {
        List<Entry> entries = new ArrayList<>();
        read(source, purpose, entries::add);
        return entries;
    }

    /**
     * Reads one design from a form.
     *
     * @param textByPath each field's text under its {@link Problem#path()}; a blank text states nothing
     * @param language suggests the decimal mark, and names a design that has no name
     */
    public Entry readFields(Map<String, String> textByPath, Purpose purpose, Language language) {
        Supplier<String> name = () -> Texts.plain(language, UnitSystem.METRIC).of("read.unnamed");
        try {
            return new DesignBinder(lexicon, FormDraft.of(textByPath, language)).bind(name, purpose, null);
        } catch (BadFile bad) {
            return bad.asEntry(name.get());
        }
    }

    /** What is to be said of the file as a whole goes with its first readable design. */
    private void bind(Drafts drafts, List<Message> ofText, DesignSource source, Purpose purpose, Consumer<Entry> sink)
            throws IOException {
        if (drafts.count() == 0 && drafts.unread().isEmpty()) {
            throw BadFile.at(Place.file(source.name()), Message.of("read.file.empty"));
        }
        List<Message> untold = new ArrayList<>(ofText);
        untold.addAll(drafts.notes());
        AtomicInteger position = new AtomicInteger();
        drafts.forEach(draft -> {
            int number = position.incrementAndGet();
            Supplier<String> name = () -> drafts.count() == 1 ? source.stem() : source.stem() + " #" + number;
            Entry entry = bind(draft, nodes -> new DesignBinder(lexicon, nodes).bind(name, purpose, source.cycle()));
            if (entry instanceof Entry.Readable readable && !untold.isEmpty()) {
                entry = withReadings(readable, untold);
                untold.clear();
            }
            sink.accept(entry);
        });
        drafts.unread().forEach(sink);
    }

    /** Where tentative columns keep a row from being read, they are the user's own: first those at fault, then all. */
    private static Entry bind(Draft draft, Function<Node, Entry> binder) {
        Entry entry = binder.apply(draft.nodes(List.of()));
        if (!(entry instanceof Entry.Unreadable unreadable)) {
            return entry;
        }
        List<Column> tentative = draft.tentative();
        List<Column> atFault = tentative.stream()
                .filter(column -> unreadable.problems().stream()
                        .anyMatch(problem -> problem.key().equals(column.key())))
                .toList();
        for (List<Column> own : List.of(atFault, tentative)) {
            if (!own.isEmpty() && binder.apply(draft.nodes(own)) instanceof Entry.Readable readable) {
                return withReadings(
                        readable,
                        own.stream()
                                .map(column -> Message.of(
                                        "read.note.own",
                                        "head",
                                        Names.quoted(column.head()),
                                        "key",
                                        column.properHead()))
                                .toList());
            }
        }
        return entry;
    }

    private static Entry withReadings(Entry.Readable entry, List<Message> more) {
        return new Entry.Readable(
                entry.design(),
                Stream.concat(more.stream(), entry.readings().stream()).toList());
    }

    private Drafts drafts(DecodedText text, @Nullable InputFormat stated) throws IOException {
        InputFormat format = stated != null ? stated : Sniffer.of(text.sample());
        if (format == InputFormat.YAML || format == InputFormat.JSON) {
            return new TreeDrafts(text, format, limits);
        }
        return new TableDrafts(text.name(), List.of(CsvSheet.of(text, heads()::score)), heads(), limits);
    }

    /** Built on first use: it needs the labels of every language, which YAML and JSON do without. */
    private synchronized Heads heads() {
        if (heads == null) {
            heads = new Heads(lexicon);
        }
        return heads;
    }
}
