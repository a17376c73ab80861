//! Figures and settings that several lessons share.
