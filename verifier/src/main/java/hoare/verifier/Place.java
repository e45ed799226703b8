package hoare.verifier;

/**
 * A stretch of one line. Lines and columns start at 1, and columns count code points.
 *
 * @param length in code points; what reaches further is cut at the end of the line
 */
public record Place(int line, int column, int length, String lineText) {}
