package gearwise.design.read;

import gearwise.design.Key;
import gearwise.design.read.binding.Quantities;
import gearwise.design.read.source.Node;
import gearwise.design.read.source.Place;
import gearwise.design.read.tree.FormDraft;
import gearwise.text.Language;
import gearwise.units.BadQuantity;
import gearwise.units.DecimalMark;
import java.util.OptionalDouble;

/** One field's figure, for a form that must show and convert it as the reader will take it. */
public final class FieldFigure {
    private FieldFigure() {}

    /** The value in the key's unit; empty for a text that is no figure of the key, or whose value needs other keys. */
    public static OptionalDouble of(String text, Key<?> key, Language language) {
        Node.Scalar scalar = new Node.Scalar(text, FormDraft.customaryMark(language), Place.file(""));
        try {
            return OptionalDouble.of(
                    new Quantities(() -> DecimalMark.UNKNOWN).read(scalar, key).value());
        } catch (BadQuantity bad) {
            return OptionalDouble.empty();
        }
    }
}
