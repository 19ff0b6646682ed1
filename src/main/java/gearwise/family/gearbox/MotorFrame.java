package gearwise.family.gearbox;

import gearwise.family.PartNames;
import gearwise.family.StageSheet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An IEC motor frame as a design states it: {@code 71}, {@code IEC 90S} or {@code 71B}.
 *
 * @param name the number with its letters, as the table of motor weights spells it
 */
record MotorFrame(int number, String name) {
    private static final Pattern FRAME = Pattern.compile("(?:IEC)?(([1-9]\\d{1,2})[A-Z]{0,3})");

    /** Null where the stage states none. */
    static @Nullable MotorFrame stated(StageSheet sheet) {
        String text = sheet.statedDrive(GearboxKeys.MOTOR_FRAME);
        return text == null ? null : read(text);
    }

    /** Null where the text is no frame. */
    static @Nullable MotorFrame read(String text) {
        Matcher frame = FRAME.matcher(PartNames.fold(text));
        return frame.matches() ? new MotorFrame(Integer.parseInt(frame.group(2)), frame.group(1)) : null;
    }
}
