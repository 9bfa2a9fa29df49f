#!/bin/sh
# Filters the sound of an audio file or a film through the impulse response beside this script that has its rate.
set -eu
case $#:${3-1} in
  [23]:[1-9] | 3:[1-9][0-9]) ;;
  *) echo "usage: ffmpeg.sh IN OUT [TRACK]" >&2; exit 2 ;;
esac
case $0 in */*) here=${0%/*} ;; *) here=. ;; esac
in=$1 out=$2 chosen=${3-}
gain=@GAIN@
speakers="@SPEAKERS@"

note() { printf '%s: %s\n' "$in" "$1" >&2; }
refuse() { note "$1"; exit 2; }

about=$(ffmpeg -layouts 2>&1) || refuse "cannot run ffmpeg"
entries=stream=codec_type,codec_name,channels,channel_layout,sample_rate
entries=$entries:stream_tags=language:stream_disposition=attached_pic:format=format_name
facts=$(ffprobe -v error -show_entries "$entries" -of flat "file:$in" | tr -d '"\r')
# "streams TYPE" gives the index of each stream of a type, and "fact INDEX ENTRY" what is known of one.
streams() { printf '%s\n' "$facts" | sed -n "s/^streams.stream.\([0-9]*\).codec_type=$1\$/\1/p"; }
fact() { printf '%s\n' "$facts" | sed -n "s/^streams.stream.$1.$2=//p"; }

track=$(streams audio | sed -n "${chosen:-1}p")
[ -n "$track" ] || refuse "found no audio track${chosen:+ $chosen}"
if [ -z "$chosen" ] && [ "$(streams audio)" != "$track" ]; then
  note "only the first audio track is kept; for another, give its number after the output's name"
fi

# The names of the input's channels, in their order.
count=$(fact "$track" channels) layout=$(fact "$track" channel_layout)
case $count:$layout in
  [12]:*) names=FL+FR ;;
  *channels*\(*) names=${layout#*\(}; names=${names%\)} ;;
  *) names=$(printf '%s\n' "$about" | tr -d '\r' | awk -v name="$layout" '$1 == name { print $2 }') ;;
esac
names=$(echo "$names" | tr + ' ')
if [ -z "$names" ]; then
  [ "$count" -eq "$(echo "$speakers" | wc -w)" ] ||
    refuse "it does not say what its $count channels are, and this export is for @LAYOUT@"
  note "it does not say what its channels are, so they are taken as $speakers"
  names=$speakers
fi

# The lone pair of 5.1 is the same whether a file calls it side or back.
lone=
case " $names " in
  *" BL "*" SL "* | *" BC "*) ;;
  *" "[SB]"L "*) lone=true names=$(echo "$names" | sed 's/ [SB]\([LR]\)/ @LONE_PAIR@\1/g') ;;
esac

# Each channel is doubled, meets the pair of responses of its loudspeaker, and joins the sum at each ear.
doubled= pairs= left= right= channel=0 paths=0
for name in $names; do
  pair=0
  for speaker in $speakers; do
    [ "$speaker" != "$name" ] || break
    pair=$((pair + 2))
  done
  [ "$speaker" = "$name" ] ||
    refuse "it is $layout, and this export for @LAYOUT@ lacks its channel $name. Export again with its layout as --channels."
  doubled="$doubled|$channel|$channel" pairs="$pairs|$pair|$((pair + 1))"
  left="$left+$gain*c$paths" right="$right+$gain*c$((paths + 1))" paths=$((paths + 2))
  [ "$count" -eq 1 ] || channel=$((channel + 1))
done
# Any layout of so many channels. With the same one on both of its inputs, afir remixes nothing.
mask=$(printf 0x%x $(((1 << paths) - 1)))
if [ -n "$lone" ] && ! @IS_LONE@; then
  note "its surround pair plays from loudspeakers of @LAYOUT@; an export for its own layout has that pair at 110 degrees"
fi

# A resampled response changes its level, so at a rate that has none the audio is resampled instead.
rate=$(fact "$track" sample_rate)
case $rate in
@RATES@
esac

# Up to ffmpeg 5 afir doubles its output, and from 7 it normalises by another option. A build from git
# has no such number, so ask for that of its libavfilter, which is 3 higher.
case $(printf '%s\n' "$about" | sed -n 's/^ *libavfilter *\([0-9]*\).*/\1/p') in
  [0-8]) unity=gtype=none:irgain=0.5 ;;
  9) unity=gtype=none ;;
  *) unity=irnorm=-1 ;;
esac

# With a picture, a late start and gaps in the sound are filled with silence, and the latency is cut off.
video= fill= sync=
for index in $(streams video); do
  [ "$(fact "$index" disposition.attached_pic)" = 1 ] || video=$index
done
[ -z "$video" ] || fill=:async=1:first_pts=0 sync=,atrim=start_sample=$latency,asetpts=N/SR/TB

# What else the output can hold. MP4 and Matroska each have their own kind of text subtitles.
subtitles=$(for index in $(streams subtitle); do fact "$index" codec_name; done)
film="-map 0:v? -map 0:s? -c:v copy"
cover="-map 0:v? -map -0:V? -c:v copy"
case $(printf %s "${out##*.}" | tr '[:upper:]' '[:lower:]') in
  mkv)
    case $subtitles in *mov_text*) text=srt ;; *) text=copy ;; esac
    rest="$film -map 0:t? -c:t copy -c:s $text -c:a flac" ;;
  mp4 | m4v | mov)
    case $subtitles in *subrip* | *ass* | *webvtt*) text=mov_text ;; *) text=copy ;; esac
    rest="$film -c:s $text -c:a aac -b:a 256k" ;;
  webm) rest="$film -c:s webvtt -b:a 256k" ;;
  avi | ts | m2ts | mts | mpg | mpeg | vob | flv | ogv | wmv | nut) rest="$film -c:s copy -b:a 256k" ;;
  flac | mp3 | m4a | m4b) rest=$cover ;;
  wav) rest="-c:a pcm_f32le" ;;
  *) rest= ;;
esac
case $rest in
  "$film"*) ;;
  *) [ -z "$video$subtitles" ] || note "only the sound is written; to keep the rest, end the output's name in .mkv" ;;
esac

# Ogg has its tags in the track. A filtered track starts with none.
case $facts in *format.format_name=ogg*) tags=0:s:$track ;; *) tags=0 ;; esac
language=$(fact "$track" tags.language)

# With -reinit_filter 0, sound that changes its layout midway is an error, and is not sent to the wrong loudspeakers.
set -f
exec ffmpeg -hide_banner -loglevel warning -guess_layout_max 0 -reinit_filter 0 -i "file:$in" \
  -guess_layout_max 0 -i "file:$here/@STEM@-$rate.wav" -filter_complex "
  [0:$track]aformat=sample_fmts=fltp,aresample=$rate$fill,apad=pad_len=$tail,
    channelmap=map=${doubled#|}:channel_layout=${mask}[paths];
  [1:a]channelmap=map=${pairs#|}:channel_layout=${mask}[response];
  [paths][response]afir=$unity,pan=stereo|c0=${left#+}|c1=${right#+}${sync}[out]" \
  $rest -map '[out]' -map_metadata "$tags" -metadata:s:a:0 "language=$language" "file:$out"
