"""What canopies, signs and trusses share: each drafts a frame from its dimensions, and has it sized."""
