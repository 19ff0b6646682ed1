package gearwise.web.form;

import java.util.List;

/** Fields that are folded away until one of them is stated or at fault. */
public record Fold(String id, String title, List<Field> fields) {
    public boolean isOpen() {
        return fields.stream().anyMatch(Field::wantsToBeSeen);
    }
}
