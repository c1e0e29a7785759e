"""The Shoushi system 授時曆 of the Yuan and, as the Datong, of the Ming, in force from 1281 to 1644."""
