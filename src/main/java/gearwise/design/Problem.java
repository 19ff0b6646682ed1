package gearwise.design;

import gearwise.text.Message;

/**
 * An error in a design file.
 *
 * @param where the place: file and line, or sheet, row and column
 * @param key the key's own name, such as {@code outputTorque}; empty where the file as a whole is at fault
 * @param path the key with its parents, such as {@code duty.outputTorque} or {@code drive.2.part} (stages count from 1)
 */
public record Problem(Message where, String key, String path, Message message) {}
