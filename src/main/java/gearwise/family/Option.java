package gearwise.family;

import gearwise.design.Stage;

/**
 * One way to fill an open stage.
 *
 * @param identity options that share it are one candidate, listed once with the best of them; on a tie the first wins
 * @param size what "smaller" means in the family's ranking, in mm and roughly comparable with a centre distance
 */
public record Option(Stage stage, String identity, double size, double ratio) {}
