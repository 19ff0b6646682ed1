package gearwise.web.page;

import gearwise.text.Spelling;
import gearwise.text.Texts;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What stands around every page. */
public record Frame(Tab tab, String title, Texts texts, List<Switch> languages, List<Switch> units) {
    /** The parts of the site. */
    public enum Tab {
        DESIGN("/"),
        FILE("/file"),
        CATALOG("/catalog"),
        RULES("/rules"),
        NONE("");

        private final String address;

        Tab(String address) {
            this.address = address;
        }

        public String address() {
            return address;
        }
    }

    /**
     * One language or system of units to switch to.
     *
     * @param edit the button of the design form that does it, on a page that has no address for it
     */
    public record Switch(
            String label, boolean current, @Nullable String address, String edit) {
        static Switch of(
                String option, Enum<?> choice, Texts other, @Nullable Function<Texts, String> addressIn, Texts texts) {
            boolean current = other.language() == texts.language() && other.units() == texts.units();
            return new Switch(
                    texts.of("web." + option + "." + Spelling.of(choice)),
                    current,
                    addressIn == null ? null : addressIn.apply(other),
                    option + ":" + Spelling.of(choice));
        }
    }

    public List<Tab> tabs() {
        return Arrays.stream(Tab.values()).filter(each -> each != Tab.NONE).toList();
    }

    public String link(String address) {
        return Site.link(address, texts);
    }
}
