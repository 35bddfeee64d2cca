"""The smallest pit, pipe and pumps that pass, chosen from a catalogue of pumps."""
