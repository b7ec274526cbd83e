package translab.minic.preprocess;

import java.util.List;

/** What the preprocessor makes of a file. */
public record Preprocessed(List<PreprocessingToken> tokens, Packing packing) {}
