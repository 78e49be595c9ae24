export const bibliography = `
@book{doe, author = {Doe, Jane}, title = {Tides}, year = 2020, publisher = {Sea Press}}
@book{doe2, author = {Doe, Jane}, title = {Waves}, year = 2020, publisher = {Sea Press}}
@book{roe, author = {Roe, Rick}, title = {Sand}, year = 2001, publisher = {Sea Press}}
@book{poe, author = {Poe, Ann}, title = {Salt}, year = 1999, publisher = {Sea Press}}
`

/** A style that puts citations into footnotes, and knows "ibid". */
export const noteStyle = `<style xmlns="http://purl.org/net/xbiblio/csl" class="note" version="1.0">
  <info><title>Notes</title><id>notes</id><updated>2020-01-01T00:00:00+00:00</updated></info>
  <citation>
    <layout suffix="." delimiter="; ">
      <choose>
        <if position="ibid"><text term="ibid"/></if>
        <else>
          <group delimiter=", ">
            <names variable="author"><name form="short"/></names>
            <text variable="title"/>
          </group>
        </else>
      </choose>
    </layout>
  </citation>
  <bibliography><layout><text variable="title"/></layout></bibliography>
</style>`
