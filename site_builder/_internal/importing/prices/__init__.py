"""The prices in a document's tables and sentences, gathered into schedules."""
