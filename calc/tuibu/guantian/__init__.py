"""The Guantian system 觀天曆 of the Northern Song, in force from 1094 to 1102."""
