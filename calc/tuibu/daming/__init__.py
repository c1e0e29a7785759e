"""The Revised Daming system 重修大明曆 of the Jin and the Mongols, in force from 1182 to 1280."""
