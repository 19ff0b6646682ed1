package gearwise.design.read;

import gearwise.design.Entry;
import gearwise.design.Purpose;
import gearwise.design.Vocabulary;
import gearwise.text.Language;
import gearwise.text.Message;
import gearwise.text.Texts;
import gearwise.units.UnitSystem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Reads designs from files, requests and forms. Bad input gives unreadable entries, never an exception. Thread-safe. */
public final class DesignReader {
    private final Lexicon lexicon;
    private final InputLimits limits;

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
            Drafts drafts = drafts(source, content);
            if (drafts.count() == 0) {
                throw BadFile.at(Place.file(source.name()), Message.of("read.file.empty"));
            }
            int[] position = {0};
            drafts.forEach(draft -> {
                int number = ++position[0];
                Supplier<String> name = () -> drafts.count() == 1 ? source.stem() : source.stem() + " #" + number;
                sink.accept(new DesignBinder(lexicon).bind(draft, name, purpose));
            });
        } catch (BadFile bad) {
            sink.accept(bad.asEntry(source.stem()));
        } catch (IOException e) {
            sink.accept(BadFile.unopened(source.name(), e).asEntry(source.stem()));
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
            return new DesignBinder(lexicon).bind(FormDraft.of(textByPath, language), name, purpose);
        } catch (BadFile bad) {
            return bad.asEntry(name.get());
        }
    }

    private Drafts drafts(DesignSource source, Content content) throws IOException {
        DecodedText text = DecodedText.of(source.name(), content);
        return new TreeDrafts(text, source.format() == InputFormat.JSON ? InputFormat.JSON : InputFormat.YAML, limits);
    }
}
